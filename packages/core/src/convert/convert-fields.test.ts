import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { invalid, read, refused } from '../../test/answers.ts'
import { FORM_TYPE, get, post } from '../../test/requests.ts'
import { formBody } from '../index.ts'

const query = (schema, text, limits) => read({ query: schema, limits }, get(`/?${text}`))
const form = (schema, text) => read({ body: formBody(schema) }, post(text, FORM_TYPE))
const holding = (schema) => v.object({ a: schema })

describe('a list', () => {
  const numbers = holding(v.array(v.number()))
  const texts = holding(v.array(v.string()))

  test.each([
    ['a=1', [1]],
    ['a=1&a=2', [1, 2]],
    ['a=1&a=1', [1, 1]],
    ['a[]=1&a[]=2', [1, 2]],
    ['a%5B%5D=1', [1]],
    ['a[0]=1&a[1]=2', [1, 2]],
    ['a[1]=2&a[0]=1', [1, 2]],
    ['a[10]=3&a[9]=2&a[0]=1', [1, 2, 3]],
    ['a.0=1&a.1=2', [1, 2]],
    ['a=1,2&a=3', [1, 2, 3]],
    ['a=1,+2', [1, 2]],
    ['a=1&a=&a=2', [1, 2]],
  ])('%s is %j', async (text, a) => expect(await query(numbers, text)).toEqual({ a }))

  test('keeps a comma in free text', async () => {
    expect(await query(texts, 'a=red,+blue')).toEqual({ a: ['red, blue'] })
  })

  test.each([
    ['choices', v.picklist(['x', 'y']), 'x,y', ['x', 'y']],
    ['choices with spaces', v.picklist(['x', 'y']), 'x,+y', ['x', 'y']],
    ['a choice that holds a comma', v.picklist(['x,y', 'z']), 'x,y', ['x,y']],
    ['a format', v.pipe(v.string(), v.email()), 'a@b.co,c@d.co', ['a@b.co', 'c@d.co']],
    ['a pattern', v.pipe(v.string(), v.regex(/^[a-z,]+$/)), 'x,y', ['x,y']],
    ['a union with free text', v.union([v.number(), v.string()]), '1,2', ['1,2']],
    ['booleans', v.boolean(), 'on,off', [true, false]],
  ])('of %s splits on commas only where none can be in an item', async (_name, item, text, a) => {
    expect(await query(holding(v.array(item)), `a=${text}`)).toEqual({ a })
  })

  test('locates a wrong item', async () => {
    expect(await query(numbers, 'a=1,x,3')).toEqual(invalid('#/a/1 number'))
  })

  test('keeps an empty text among others', async () => {
    expect(await query(texts, 'a=x&a=&a=y')).toEqual({ a: ['x', '', 'y'] })
  })

  test('keeps the place of an empty item that is optional', async () => {
    expect(await query(holding(v.array(v.optional(v.number(), 0))), 'a=1&a=&a=3')).toEqual({ a: [1, 0, 3] })
  })

  test('as a tuple with free text is not split', async () => {
    expect(await query(holding(v.tuple([v.number(), v.string()])), 'a=1,hello,+you')).toHaveProperty('invalid')
  })

  test('is absent when its only value is empty', async () => {
    expect(await query(holding(v.optional(v.array(v.string()))), 'a=')).toEqual({})
  })

  test('refuses a name for an index', async () => {
    expect(await query(numbers, 'a[x]=1')).toEqual(invalid('#/a array'))
  })

  test('as a tuple converts each position', async () => {
    const point = holding(v.tupleWithRest([v.number(), v.boolean()], v.date()))
    const a = [1, true, new Date('2025-03-04')]
    expect(await query(point, 'a=1,yes,2025-03-04')).toEqual({ a })
    expect(await query(point, 'a[2]=2025-03-04&a[0]=1&a[1]=yes')).toEqual({ a })
    expect(await query(point, 'a[1]=yes')).toEqual(invalid('#/a/0 required'))
  })

  test.each([
    ['a=1', 1],
    ['a=1&a=2', [1, 2]],
    ['a=1,2', [1, 2]],
  ])('in a union with a single value reads %s as %j', async (text, a) => {
    expect(await query(holding(v.union([v.number(), v.array(v.number())])), text)).toEqual({ a })
  })
})

describe('an object', () => {
  const order = v.object({
    to: v.optional(v.object({ city: v.string(), zip: v.optional(v.number()) })),
    items: v.optional(v.array(v.object({ qty: v.number(), tags: v.optional(v.array(v.string())) }))),
  })

  test.each([
    ['to[city]=Oslo&to[zip]=150', { to: { city: 'Oslo', zip: 150 } }],
    ['to.city=Oslo&to[zip]=150', { to: { city: 'Oslo', zip: 150 } }],
    ['items[0][qty]=1&items[1].qty=2', { items: [{ qty: 1 }, { qty: 2 }] }],
    ['items.0.qty=1&items[0].tags[]=x', { items: [{ qty: 1, tags: ['x'] }] }],
    ['to[city]=Oslo&to[other]=x&utm[a][b]=c', { to: { city: 'Oslo' } }],
    ['to[zip]=&items[0][qty]=', {}],
  ])('is built from %s', async (text, value) => expect(await query(order, text)).toEqual(value))

  test.each([
    ['to=Oslo', '#/to object'],
    ['to[zip]=1', '#/to/city required'],
    ['to[city][name]=Oslo', '#/to/city single_value'],
    ['items[0][qty]=x', '#/items/0/qty number'],
    ['items[][qty]=1', '#/items array'],
  ])('refuses %s', async (text, error) => expect(await query(order, text)).toEqual(invalid(error)))

  test('lets a declared key with a dot or brackets win', async () => {
    const schema = v.object({ 'a.b': v.number(), 'c[]': v.array(v.number()), a: v.object({ c: v.number() }) })
    expect(await query(schema, 'a.b=1&a.c=2&c[]=3')).toEqual({ 'a.b': 1, 'c[]': [3], a: { c: 2 } })
  })

  test('nests below a declared key that holds a dot', async () => {
    const schema = v.object({ 'a.b': v.array(v.number()), c: v.object({ 'd.e': v.number() }) })
    expect(await query(schema, 'a.b[]=1&c.d.e=2')).toEqual({ 'a.b': [1], c: { 'd.e': 2 } })
  })

  test('takes a dotted name beside a single value for another name', async () => {
    expect(await query(v.object({ go: v.string() }), 'go=1&go.x=4&go.y=9')).toEqual({ go: '1' })
  })

  test('as a record converts its values', async () => {
    expect(await query(holding(v.record(v.string(), v.number())), 'a[x.y]=1&a.z=2')).toEqual({ a: { 'x.y': 1, z: 2 } })
    expect(await query(v.record(v.string(), v.array(v.number())), 'x[]=1&y=2,3')).toEqual({ x: [1], y: [2, 3] })
  })

  test('keeps, converts or refuses other keys as its schema says', async () => {
    expect(await query(v.looseObject({ a: v.number() }), 'a=1&b=2&c=3&c=4')).toEqual({ a: 1, b: '2', c: ['3', '4'] })
    expect(await query(v.objectWithRest({}, v.number()), 'b=2')).toEqual({ b: 2 })
    expect(await query(v.strictObject({}), 'b=2')).toEqual(invalid('#/b unknown_key'))
  })

  test('does not take inherited members for fields', async () => {
    expect(await query(holding(v.number()), 'a=1&constructor[x]=1&toString=2')).toEqual({ a: 1 })
  })

  test.each(['__proto__[admin]=1', 'a[__proto__][admin]=1', 'a.__proto__=1'])(
    'refuses %s where it would be kept',
    async (text) => {
      const schema = v.record(v.string(), v.record(v.string(), v.unknown()))
      expect(await query(schema, text)).toEqual(refused(400, /__proto__/))
    },
  )

  test('as an intersect converts by each side', async () => {
    const both = v.intersect([
      v.object({ a: v.number(), n: v.object({ x: v.number() }) }),
      v.object({ b: v.boolean(), n: v.object({ y: v.date() }) }),
    ])
    expect(await query(both, 'a=1&b=no&n.x=2&n.y=2025-03-04')).toEqual({
      a: 1,
      b: false,
      n: { x: 2, y: new Date('2025-03-04') },
    })
  })

  describe.each([
    ['variant', (options) => v.variant('by', options)],
    ['union', v.union],
  ])('as a %s', (_name, combine) => {
    const search = combine([
      v.object({ by: v.literal('id'), value: v.number() }),
      v.object({ by: v.literal('code'), value: v.string() }),
      v.object({ by: v.literal(3), value: v.boolean() }),
    ])

    test.each([
      ['by=id&value=7', { by: 'id', value: 7 }],
      ['by=code&value=7', { by: 'code', value: '7' }],
      ['by=3&value=1', { by: 3, value: true }],
    ])('converts %s by its option', async (text, value) => expect(await query(search, text)).toEqual(value))
  })

  test('as a variant blames the field of the option that its tag names', async () => {
    const schema = v.variant('by', [
      v.object({ by: v.literal('flag'), value: v.boolean(), size: v.string() }),
      v.object({ by: v.literal('id'), value: v.number(), size: v.number() }),
    ])
    expect(await query(schema, 'by=id&value=x&size=1')).toEqual(invalid('#/value number'))
    expect(await query(schema, 'by=other&value=1')).toEqual(invalid('#/by variant'))
  })

  test('as a variant may have a default tag', async () => {
    const schema = v.variant('t', [
      v.object({ t: v.optional(v.literal('a'), 'a'), x: v.string() }),
      v.object({ t: v.literal('b'), x: v.number() }),
    ])
    expect(await query(schema, 't=b&x=3')).toEqual({ t: 'b', x: 3 })
    expect(await query(schema, 'x=3')).toEqual({ t: 'a', x: '3' })
  })

  test('as a union without tags goes by the names that were sent', async () => {
    const schema = v.union([
      v.object({ y: v.boolean(), id: v.string() }),
      v.strictObject({ x: v.number(), id: v.number() }),
    ])
    expect(await form(schema, 'x=3&id=1')).toEqual({ x: 3, id: 1 })
    expect(await form(schema, 'id=1')).toEqual({ y: false, id: '1' })
  })

  test('is converted by its own side of an intersect with a loose one', async () => {
    expect(await query(v.intersect([holding(v.number()), v.looseObject({})]), 'a=1&b=2')).toEqual({ a: 1, b: '2' })
  })

  test('that is required is there when all its fields are empty', async () => {
    expect(await form(holding(v.object({ n: v.optional(v.number()) })), 'a[n]=')).toEqual({ a: {} })
  })

  test('beside a plain value is refused, even for unknown', async () => {
    expect(await query(holding(v.unknown()), 'a=1&a[x]=2')).toEqual(invalid('#/a object'))
  })

  test('may be recursive', async () => {
    const tree = v.object({ id: v.number(), kids: v.optional(v.array(v.lazy(() => tree))) })
    expect(await query(tree, 'id=1&kids[0].id=2&kids[0].kids[0].id=3')).toEqual({
      id: 1,
      kids: [{ id: 2, kids: [{ id: 3 }] }],
    })
  })

  test('may be a recursive union', async () => {
    const filter = v.lazy(() =>
      v.union([v.object({ and: v.array(filter) }), v.object({ or: v.array(filter) }), v.object({ min: v.number() })]),
    )
    expect(await query(filter, 'or[0].min=1&or[1].and[0].min=2')).toEqual({ or: [{ min: 1 }, { and: [{ min: 2 }] }] })
  })

  test('may be chosen by a lazy getter that looks at the input', async () => {
    const schema = v.lazy((input) => v.object({ kind: v.string(), a: input.kind === 'n' ? v.number() : v.string() }))
    expect(await query(schema, 'kind=n&a=1')).toEqual({ kind: 'n', a: 1 })
  })
})

describe('a single value', () => {
  test('may be repeated, but not with another value', async () => {
    expect(await query(holding(v.number()), 'a=1&a=1')).toEqual({ a: 1 })
    expect(await query(holding(v.number()), 'a=1&a=2')).toEqual(invalid('#/a single_value'))
    expect(await query(holding(v.boolean()), 'a=0&a=1')).toEqual(invalid('#/a single_value'))
  })

  test('that is ambiguous is not replaced by a fallback', async () => {
    expect(await query(holding(v.fallback(v.number(), 1)), 'a=1&a=2')).toEqual(invalid('#/a single_value'))
  })
})

describe('an empty value', () => {
  test.each([
    ['a number', v.optional(v.number()), {}],
    ['a number with a default', v.optional(v.number(), 1), { a: 1 }],
    ['a choice', v.optional(v.picklist(['x'])), {}],
    ['an email address', v.optional(v.pipe(v.string(), v.email())), {}],
    ['text that is turned into a number', v.optional(v.pipe(v.string(), v.toNumber())), {}],
    [
      'an async email address',
      v.optionalAsync(
        v.pipeAsync(
          v.string(),
          v.email(),
          v.checkAsync(async () => true),
        ),
      ),
      {},
    ],
    ['a required number', v.number(), invalid('#/a required')],
    ['a string', v.optional(v.string()), { a: '' }],
    [
      'an async string',
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => true),
      ),
      { a: '' },
    ],
    ['a choice of nothing', v.picklist(['', 'x']), { a: '' }],
    ['a union with the empty text', v.union([v.number(), v.literal('')]), { a: '' }],
  ])('for %s is kept only if that takes it', async (_name, schema, result) => {
    expect(await query(v.objectAsync({ a: schema }), 'a=')).toEqual(result)
  })
})

describe('a checkbox', () => {
  test.each([
    ['b=x&a=on', true],
    ['b=x&a=0&a=1', true],
    ['b=x&a=true&a=false', true],
    ['b=x&a=0', false],
    ['b=x', false],
    ['', false],
  ])('in the form "%s" is %s', async (text, a) => {
    expect(await form(holding(v.boolean()), text)).toEqual({ a })
  })

  test('that must be ticked reads a hidden input before it', async () => {
    expect(await form(holding(v.literal(true)), 'a=0&a=1')).toEqual({ a: true })
    expect(await form(holding(v.literal(true)), 'a=0')).toEqual(invalid('#/a literal'))
  })

  test('is false where it was made required, or is on the other side of an intersect', async () => {
    expect(await form(v.required(holding(v.optional(v.boolean()))), 'b=x')).toEqual({ a: false })
    expect(await form(v.intersect([v.object({ b: v.string() }), holding(v.boolean())]), 'b=x')).toEqual({
      a: false,
      b: 'x',
    })
  })

  test('that is optional stays absent', async () => {
    expect(await form(holding(v.optional(v.boolean())), 'b=x')).toEqual({})
  })

  test('is false in a required object of which nothing was sent', async () => {
    const settings = v.object({ notify: v.object({ mail: v.boolean() }), extra: v.optional(holding(v.boolean())) })
    expect(await form(settings, 'b=x')).toEqual({ notify: { mail: false } })
  })

  test('with a value that is no boolean is refused', async () => {
    expect(await form(holding(v.boolean()), 'a=maybe')).toEqual(invalid('#/a boolean'))
    expect(await form(holding(v.boolean()), 'a=1&a=maybe')).toEqual(invalid('#/a single_value'))
  })

  test('is only implied in a form', async () => {
    expect(await query(holding(v.boolean()), '')).toEqual(invalid('#/a required'))
  })
})

describe('limits', () => {
  const list = holding(v.array(v.number()))

  test('allow 1,000 fields and no more', async () => {
    expect((await query(list, 'a=1&'.repeat(1000))).a).toHaveLength(1000)
    expect(await query(list, 'b=1&'.repeat(1001))).toEqual(refused(400, /fields.*1000/))
  })

  test('count the items of comma lists', async () => {
    expect((await query(list, `a=${Array(1000).fill(1)}`)).a).toHaveLength(1000)
    expect(await query(list, `a=${Array(600).fill(1)}&a=${Array(600).fill(1)}`)).toEqual(refused(400, /1000/))
    expect(await form(list, `a=${','.repeat(1_000_000)}`)).toEqual(refused(400, /1000/))
  })

  test('bound an index', async () => {
    expect(await query(list, 'a[999]=1')).toEqual({ a: [1] })
    expect(await query(list, 'a[1001]=1')).toEqual(refused(400, /index.*1000/))
    expect(await query(list, 'a[6]=1', { maxFields: 5 })).toEqual(refused(400, /5/))
  })

  test('bound nesting', async () => {
    const any = holding(v.unknown())
    expect(await query(any, 'a[b][c]=1', { maxDepth: 3 })).toEqual({ a: { b: { c: '1' } } })
    expect(await query(any, `a${'[b]'.repeat(64)}=1`)).toEqual(refused(400, /nested.*64/))
  })

  test('end a schema that is a list of itself', async () => {
    const nest = v.array(v.lazy(() => nest))
    expect(await query(holding(nest), 'a=1')).toEqual(refused(400, /nested/))
  })
})
