import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { invalid, read, refused, send } from '../../test/answers.ts'
import { bytes, FORM_TYPE, field, file, get, multipart, post } from '../../test/requests.ts'
import { formBody, jsonBody } from '../index.ts'

const holding = (a) => v.object({ a })
const query = (a, text, limits) => read({ query: holding(a), limits }, get(`/?${text}`))
const form = (entries, text) => read({ body: formBody(v.object(entries)) }, post(text, FORM_TYPE))
const parts = (a, ...sent) => read({ body: formBody(holding(a)) }, multipart(sent))
const typed = (disposition, type, content) => [
  `Content-Disposition: form-data; ${disposition}\r\nContent-Type: ${type}`,
  content,
]
const asBytes = (text) => String.fromCharCode(...bytes(text))
const Row = v.object({ n: v.number(), s: v.optional(v.string()) })
const Rows = v.array(Row)
const Upload = v.pipe(
  v.file(),
  v.transform((sent) => `${sent.size} ${sent.type}`),
)

describe('JSON text', () => {
  test.each([
    [Row, 'a={"n":1,"s":"x,y"}', { n: 1, s: 'x,y' }],
    [Row, 'a{}={"n":1}', { n: 1 }],
    [Row, 'a={"n":1}&a={"n":1}', { n: 1 }],
    [v.nullable(Row), 'a=null', null],
    [holding(Row), 'a[a]={"n":1}', { a: { n: 1 } }],
    [holding(v.date()), 'a={"a":"2025-03-04"}', { a: new Date('2025-03-04') }],
    [Rows, 'a={"n":1,"s":"x"}', [{ n: 1, s: 'x' }]],
    [Rows, 'a={"n":1,"s":"x"}&a={"n":2}', [{ n: 1, s: 'x' }, { n: 2 }]],
    [Rows, 'a[]={"n":1,"s":"x"}', [{ n: 1, s: 'x' }]],
    [Rows, 'a[1]={"n":2}&a[0][n]=1', [{ n: 1 }, { n: 2 }]],
    [Rows, 'a=[{"n":1},{"n":2}]', [{ n: 1 }, { n: 2 }]],
    [Rows, 'a=[]', []],
    [v.array(v.number()), 'a=[1,2]', [1, 2]],
    [v.array(v.string()), 'a{}=["x","y"]', ['x', 'y']],
    [v.array(v.string()), 'a=["x"]', ['["x"]']],
    [v.array(v.picklist(['[x]', 'y'])), 'a=[x],y', ['[x]', 'y']],
    [v.union([Row, v.string()]), 'a={"n":1}', '{"n":1}'],
    [v.unknown(), 'a={"n":1}', '{"n":1}'],
  ])('case %# is read from a query', async (schema, text, a) => expect(await query(schema, text)).toEqual({ a }))

  test.each([
    ['a={"n":1', invalid('#/a json')],
    ['a={"n":"1"}', invalid('#/a/n number')],
    ['a={"n":9007199254740993}', invalid('#/a/n precision')],
    ['a=[]', invalid('#/a object')],
    ['a={"n":1}&a={"n":2}', invalid('#/a single_value')],
    ['a={"n":1}&a[s]=x', invalid('#/a object')],
    ['a={"__proto__":1}', refused(400, /__proto__/)],
    ['a={"x":[[[]]]}', refused(400, /nested.*4/)],
  ])('%s keeps JSON’s rules', async (text, result) => expect(await query(Row, text, { maxDepth: 4 })).toEqual(result))

  test('is read from a header, a cookie and a path', async () => {
    const a = [{ n: 1, s: 'x,y' }, { n: 2 }]
    const escaped = encodeURIComponent(JSON.stringify(a))
    expect(await read({ header: holding(Rows) }, get('/', { a: '{"n":1,"s":"x,y"}, {"n":2}' }))).toEqual({ a })
    expect(await read({ cookie: holding(Rows) }, get('/', { cookie: `a=${escaped}` }))).toEqual({ a })
    expect(await read({ path: '/:a', param: holding(Rows) }, get(`/${escaped}`))).toEqual({ a })
  })

  test.each([
    ['a field', field('a', '{"n":1}')],
    ['a typed part', typed('name="a"', 'application/json', '{"n":1}')],
    ['a Blob', file('a', 'blob', '{"n":1}', 'application/json;charset=utf-8')],
    ['a Blob from Bun', file('a', '', '{"n":1}', 'application/json')],
  ])('is read from %s', async (_name, part) => {
    expect(await parts(Row, part)).toEqual({ a: { n: 1 } })
    expect(await parts(Rows, part, part)).toEqual({ a: [{ n: 1 }, { n: 1 }] })
  })

  test('stays a file where one is wanted', async () => {
    const part = file('a', 'a.json', '{"n":1}', 'application/json')
    expect(await parts(v.union([Upload, Row]), part)).toEqual({ a: '7 application/json' })
    expect((await parts(v.unknown(), part)).a).toBeInstanceOf(File)
  })

  test('in a multipart body has the limit of a JSON body', async () => {
    const spec = { body: formBody(holding(Row)), limits: { maxBytes: 20 } }
    expect(await read(spec, multipart([field('a', `{"n":1,"s":"${'x'.repeat(20)}"}`)]))).toEqual(
      refused(413, /JSON.*20/),
    )
  })
})

describe('a part without a file name', () => {
  test.each([
    ['name="a"', 'application/octet-stream', bytes([255, 44, 0])],
    ['name="a"', 'image/png', 'x,y'],
    ['name="a"; filename=""', 'image/png', 'x,y'],
  ])('with %s and %s is a file where one is wanted', async (disposition, type, content) => {
    expect(await parts(Upload, typed(disposition, type, content))).toEqual({ a: `3 ${type}` })
    expect(await parts(v.array(Upload), typed(disposition, type, content))).toEqual({ a: [`3 ${type}`] })
  })

  test('is text otherwise', async () => {
    expect(await parts(v.string(), typed('name="a"', 'application/xml', '<a/>'))).toEqual({ a: '<a/>' })
    expect(await parts(Upload, typed('name="a"', 'text/plain', 'x'))).toEqual(invalid('#/a file'))
  })

  test.each([
    [v.optional(Upload), {}],
    [v.nullable(Upload), { a: null }],
    [v.array(Upload), { a: [] }],
    [v.optional(v.unknown()), {}],
  ])('that is empty is an untouched input, case %#', async (schema, value) => {
    expect(await parts(schema, file('a', '', '', 'application/octet-stream'))).toEqual(value)
  })
})

test.each([
  [String.raw`a\\b`, String.raw`a\\b`],
  ['a\\', 'a\\'],
  [String.raw`a\"b\\c`, String.raw`a"b\c`],
])('the multipart name "%s" is %s', async (sent, name) => {
  const body = formBody(v.record(v.string(), v.any()))
  expect(Object.keys(await read({ body }, multipart([file(sent, 'x.txt', '1')])))).toEqual([name])
})

test.each([
  [asBytes('Köln à 東京 100%25'), 'Köln à 東京 100%25'],
  ['Köln', 'Köln'],
])('the header %s is %s', async (sent, a) => {
  expect(await read({ header: holding(v.string()) }, get('/', { a: sent }))).toEqual({ a })
})

test('a cookie in UTF-8 is read beside one in Latin-1', async () => {
  const cookie = v.object({ a: v.string(), b: v.string() })
  expect(await read({ cookie }, get('/', { cookie: `a=${asBytes('voilà')}; b=Zoë` }))).toEqual({ a: 'voilà', b: 'Zoë' })
})

test.each([
  [v.string(), 'x,y', ['x', 'y']],
  [v.string(), 'x%2Cy,z%20', ['x,y', 'z ']],
  [v.number(), '1%2C2', [1, 2]],
])('the list %#, %s, in a path or cookie splits at its commas', async (item, text, a) => {
  const schema = holding(v.array(item))
  expect(await read({ path: '/:a', param: schema }, get(`/${text}`))).toEqual({ a })
  expect(await read({ cookie: schema }, get('/', { cookie: `a=${text}` }))).toEqual({ a })
})

describe('a list of lists', () => {
  const grid = v.array(v.array(v.number()))

  test.each(['a[0][0]=1&a[0][1]=2&a[1][]=3', 'a[0]=1,2&a[1]=3', 'a=[[1,2],[3]]', 'a=[1,2]&a=[3]'])(
    'keeps the shape of %s',
    async (text) => {
      expect(await query(grid, text)).toEqual({ a: [[1, 2], [3]] })
    },
  )

  test.each(['a=1,2&a=3', 'a=1,2', 'a=1&a=2', 'a[]=1&a[]=2'])('is refused as %s, which has none', async (text) => {
    expect(await query(grid, text)).toEqual(invalid('#/a array'))
  })

  test('of free text is refused too', async () => {
    expect(await query(v.array(v.array(v.string())), 'a=x,y')).toEqual(invalid('#/a array'))
  })
})

describe('what a form leaves blank', () => {
  const tags = v.array(v.string())

  test.each([
    [tags, 'k=1', { a: [] }],
    [tags, 'a=', { a: [] }],
    [v.optional(tags), 'k=1', {}],
    [v.pipe(tags, v.minLength(1)), 'k=1', invalid('#/a min_length')],
    [v.object({ tags }), 'k=1', { a: { tags: [] } }],
    [v.optional(v.object({ n: v.number(), tags })), 'a[n]=', {}],
    [v.array(v.object({ n: v.number(), m: v.nullable(v.number()) })), 'a[0][n]=&a[0][m]=', { a: [] }],
    [v.nullable(v.number()), 'a=', { a: null }],
    [v.nullable(v.number()), 'k=1', invalid('#/a required')],
    [v.nullable(v.pipe(v.string(), v.nonEmpty())), 'a=', { a: null }],
    [v.nullable(v.string()), 'a=', { a: '' }],
    [v.nullish(v.number()), 'a=', {}],
    [v.nullable(Row), 'a[n]=', { a: null }],
    [v.array(v.nullable(v.number())), 'a=1&a=&a=3', { a: [1, null, 3] }],
  ])('is read in case %#', async (a, text, value) => expect(await form({ a }, text)).toEqual(value))

  test('is only implied in a form', async () => {
    expect(await query(tags, '')).toEqual(invalid('#/a required'))
  })
})

test('a date may be in double quotes, but not inside JSON', async () => {
  expect(await query(v.date(), 'a="2025-03-04"')).toEqual({ a: new Date('2025-03-04') })
  expect(await read({ body: jsonBody(v.date()) }, post('"\\"2025-03-04\\""'))).toEqual(invalid('# date'))
})

test.each(['_charset_=windows-1252&a=Zo%EB', 'a=Zo%EB&_charset_=ISO-8859-1', '_charset_=UTF-8&a=Zo%C3%AB'])(
  '%s names its own charset',
  async (text) => {
    expect(await form({ a: v.string() }, text)).toEqual({ a: 'Zoë' })
  },
)

test('a signature that is refused has a challenge', async () => {
  const { status, headers } = await send({ body: jsonBody({ verify: () => false }) }, post('1'))
  expect([status, headers.get('www-authenticate')]).toEqual([401, 'Signature'])
})

test.each([
  ['k=1', {}],
  ['age=', { age: null }],
  ['age=36', { age: 36 }],
])('the PATCH form %s gives %j', async (text, value) => {
  const cleared = v.pipe(
    v.literal(''),
    v.transform(() => null),
  )
  expect(await form({ age: v.optional(v.union([v.number(), cleared])) }, text)).toEqual(value)
})

test.runIf('WebSocketPair' in globalThis)(
  'a header or cookie whose bytes workerd has replaced is refused',
  async () => {
    const schema = holding(v.string())
    expect(await read({ header: schema }, get('/', { a: 'K\ufffdln' }))).toEqual(invalid('#/a encoding'))
    expect(await read({ cookie: schema }, get('/', { cookie: 'a=Zo\ufffd' }))).toEqual(invalid('#/a encoding'))
    expect(await read({ cookie: schema }, get('/', { cookie: 'b=Zo\ufffd; a=Zoë' }))).toEqual({ a: 'Zoë' })
  },
)
