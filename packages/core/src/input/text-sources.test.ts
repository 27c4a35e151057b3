import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { invalid, read, refused, send } from '../../test/answers.ts'
import { get } from '../../test/requests.ts'
import { handler, parseHeaderParams } from '../index.ts'

describe('a query', () => {
  const query = v.object({ q: v.optional(v.string()) })

  test.each([
    ['q=a+b%20c', 'a b c'],
    ['q=100%', '100%'],
    ['q=%zz%41', '%zzA'],
    ['q=a=b', 'a=b'],
    ['q=a;b=c', 'a;b=c'],
    ['q=%2B%26', '+&'],
    ['q=%2541', '%41'],
    ['q=%EF%BF%BD', '\ufffd'],
    ['&&q&', ''],
    ['q&a=b', ''],
    ['a&=b&q==', '='],
    ['q=a?b#c', 'a?b'],
  ])('%s gives "%s"', async (text, q) => expect(await read({ query }, get(`/?${text}`))).toEqual({ q }))

  test.each(['%E9', '%E2%82', '%ED%A0%80', '%C0%AF'])('refuses the escape %s at its field', async (text) => {
    expect(await read({ query }, get(`/?q=${text}`))).toEqual(invalid('#/q encoding'))
  })

  test('of more than 32 fields keeps them apart, and still sees a repeat', async () => {
    const numbers = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`n${index}`, index]))
    const wide = v.object(v.entriesFromList(Object.keys(numbers), v.number()))
    const path = `/?${new URLSearchParams(numbers)}`
    expect(await read({ query: wide }, get(path))).toEqual(numbers)
    expect(await read({ query: wide }, get(`${path}&n35=0`))).toEqual(invalid('#/n35 single_value'))
  })

  test('in a fragment is none', async () => expect(await read({ query }, get('/#?q=1'))).toEqual({}))
})

describe('a header', () => {
  test('matches in any case and keeps the schema’s spelling', async () => {
    const header = v.object({ 'X-Tenant': v.string(), 'x-tries': v.number() })
    expect(await read({ header }, get('/', { 'x-tenant': 'a', 'X-TRIES': '3' }))).toEqual({
      'X-Tenant': 'a',
      'x-tries': 3,
    })
    expect(await read({ header }, get('/', { 'x-tries': '3' }))).toEqual(invalid('#/X-Tenant required'))
  })

  test('is split on commas for a list, outside quotes', async () => {
    const header = v.object({ tags: v.array(v.string()) })
    expect(await read({ header }, get('/', { tags: 'a, b,"c\\",d"' }))).toEqual({ tags: ['a', 'b', '"c\\",d"'] })
  })

  test('is not unescaped', async () => {
    expect(await read({ header: v.object({ a: v.string() }) }, get('/', { a: '%41+, b' }))).toEqual({ a: '%41+, b' })
  })

  test.each([
    ['strict object', v.strictObject({ A: v.number() }), { A: 1 }],
    ['loose object', v.looseObject({ A: v.number() }), { A: 1, b: '2' }],
    ['record', v.record(v.string(), v.number()), { a: 1, b: 2 }],
    ['intersect', v.intersect([v.object({ A: v.number() }), v.object({ B: v.number() })]), { A: 1, B: 2 }],
    ['lazy object', v.optional(v.lazy(() => v.object({ A: v.number() }))), { A: 1 }],
  ])('is found by a %s', async (_name, header, value) => {
    expect(await read({ header }, get('/', { a: '1', b: '2' }))).toEqual(value)
  })
})

describe('a cookie', () => {
  const cookie = v.object({ id: v.optional(v.string()), n: v.optional(v.number()) })

  test.each([
    ['id=a; n=3', { id: 'a', n: 3 }],
    ['id=a;n=3;', { id: 'a', n: 3 }],
    ['id=YQ==', { id: 'YQ==' }],
    ['id="a b"', { id: 'a b' }],
    ['id=Zo%C3%AB+x', { id: 'Zoë+x' }],
    ['id=first; id=second', { id: 'first' }],
    ['flag; d={"a":1}; bad=%E9; __proto__=x; id.sig=y; id=a', { id: 'a' }],
    ['ID=a', {}],
    ['id=%E9', invalid('#/id encoding')],
  ])('in "%s" gives %j', async (text, value) =>
    expect(await read({ cookie }, get('/', { cookie: text }))).toEqual(value),
  )
})

describe('a path', () => {
  const param = v.record(v.string(), v.string())

  test.each([
    ['/users/:id', '/users/7?x=1', { id: '7' }],
    ['/users/:id', '/users/a%2Fb+c', { id: 'a/b+c' }],
    ['/users/:id', '/users/%2541', { id: '%41' }],
    ['/posts/:slug?', '/posts', {}],
    ['/posts/:slug?', '/posts/hi', { slug: 'hi' }],
    ['/report-:season-:year', '/report-spring-2025', { season: 'spring', year: '2025' }],
    ['/:name.json', '/a.b.json', { name: 'a.b' }],
    ['/café/:id', '/caf%C3%A9/1', { id: '1' }],
    ['/', '/', {}],
  ])('%s finds in %s %j', async (path, url, value) => expect(await read({ path, param }, get(url))).toEqual(value))

  test.each([
    ['/users/:id', '/users'],
    ['/users/:id', '/users/'],
    ['/users/:id', '/users/7/more'],
    ['/users/:id', '/Users/7'],
    ['/report-:season-:year', '/report-spring'],
    ['/:name.json', '/axjson'],
    ['/:a-:b-:c-:d.x', `/${'-'.repeat(5000)}`],
  ])('%s does not match case %#', async (path, url) => {
    expect(await read({ path, param }, get(url))).toEqual(refused(404, /path/))
  })

  test('must match when no value is asked for', async () => {
    expect((await send({ path: '/health' }, get('/health'))).status).toBe(204)
    expect((await send({ path: '/health' }, get('/other'))).status).toBe(404)
  })

  test('refuses an invalid escape at its value', async () => {
    expect(await read({ path: '/:a/:b', param }, get('/ok/%E0%A4%A'))).toEqual(invalid('#/b encoding'))
  })

  test('may come from another router, with the other arguments', async () => {
    const serve = handler(
      { params: (_request, context) => context.params, param: v.object({ id: v.number(), rest: v.array(v.string()) }) },
      ({ param, reply }, context) => reply.ok([param, context.extra]),
    )
    const response = await serve(get(), { params: Promise.resolve({ id: '7', rest: ['a', 'b'] }), extra: 1 })
    expect(await response.json()).toEqual({ data: [{ id: 7, rest: ['a', 'b'] }, 1] })
  })
})

test.each([
  ['token=abc;expire=3600', { token: 'abc', expire: '3600' }],
  [' a = 1 ; b="x;y=\\"z\\"" ', { a: '1', b: 'x;y="z"' }],
  ['form-data; a=YQ==; a=2; b=', { a: 'YQ==', b: '' }],
  ['__proto__=1', JSON.parse('{"__proto__":"1"}')],
  [null, {}],
])('parseHeaderParams reads %s', (header, params) => expect(parseHeaderParams(header)).toEqual(params))
