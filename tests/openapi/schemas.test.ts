import { route } from '@fetchsuite/adapters/hono'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { errorsOf, expectDescribed, info, lint } from './contract.ts'

/** Both sides of a schema, from a route that takes it and gives it. */
function sidesOf(schema, data?) {
  const spec = { envelope: 'none', body: jsonBody(schema), responses: { 200: schema } }
  const app = new Hono()
    .post(
      '/',
      route(spec, ({ reply }) => reply.ok(data)),
    )
    .get(
      '/',
      route({ ...spec, body: undefined }, ({ reply }) => reply.ok(data)),
    )
  const document = openapi(app, { info })
  const { requestBody, responses } = document.paths['/'].post
  const [input, output] = [requestBody, responses[200]].map(({ content }) => content['application/json'].schema)
  return { app, document, input, output, components: document.components.schemas }
}

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const DATE = { type: 'string', format: 'date-time' }
const BIGINT = { type: 'string', pattern: '^-?\\d+$' }
const text = (...actions) => v.pipe(v.string(), ...actions)
const Tree = v.object({ n: v.number(), kids: v.array(v.lazy(() => Tree)) })
const ZodTree = z.object({ n: z.number(), kids: z.array(z.lazy(() => ZodTree)) })
const endless = () => v.object({ a: v.optional(v.lazy(() => endless())), b: v.optional(v.lazy(() => endless())) })
const AsyncTree = v.objectAsync({ kids: v.arrayAsync(v.lazyAsync(async () => AsyncTree)) })
const tree = { n: 1, kids: [{ n: 2, kids: [] }] }

// What the handler gives, and a value that the document must rule out, where it can know of one.
const ANSWERS = [
  ['a date', v.date(), new Date(0), 'soon'],
  ['a bigint', v.pipe(v.bigint(), v.minValue(-9n), v.multipleOf(5n)), -5n, 5],
  ['a bigint literal', v.literal(5n), 5n, '6'],
  ['a bigint picklist', v.picklist([1n, 2n]), 2n, '3'],
  ['a transform', text(v.minLength(1), v.transform(Number)), '5'],
  ['a transform and its schema', text(v.transform(Number), v.number(), v.integer()), '5', '5'],
  ['toNumber', text(v.digits(), v.toNumber(), v.minValue(2)), '5', 1],
  ['toDate', text(v.toDate()), '2026-01-01', '2026-01-01'],
  ['a check before trim', text(v.minLength(3), v.trim()), ' a ', 1],
  ['a picklist before toUpperCase', v.pipe(v.picklist(['a']), v.toUpperCase()), 'a', 1],
  ['a bound before toMaxValue', v.pipe(v.number(), v.minValue(9), v.toMaxValue(5)), 10, 'a'],
  ['a pattern that ignores case', text(v.regex(/^a+$/i)), 'A', 1],
  ['a pattern that Unicode mode refuses', text(v.regex(new RegExp(`^a${'\\'}-b$`))), 'a-b', 1],
  ['a built-in pattern that ignores case', text(v.hash(['md5'])), 'A'.repeat(32), 1],
  ['isoDateTime', text(v.isoDateTime()), '2026-01-01T10:00', 'soon'],
  ['isoTime', text(v.isoTime()), '10:00', 'soon'],
  ['a default', v.object({ a: v.optional(v.date(), () => new Date(0)) }), {}, {}],
  ['a default for null', v.object({ a: v.nullish(v.bigint(), 1n) }), { a: null }, { a: null }],
  ['undefinedable', v.object({ a: v.undefinedable(v.string()) }), { a: undefined }, { a: 1 }],
  ['undefined in a union', v.object({ a: v.union([v.string(), v.undefined()]) }), { a: undefined }, { a: 1 }],
  ['undefined in a list', v.array(v.optional(v.string())), [undefined], [1]],
  ['undefined as the whole', v.optional(v.string()), undefined, 1],
  ['required', v.required(v.object({ a: v.optional(v.string()) })), { a: 'a' }, {}],
  ['nonNullable', v.nonNullable(v.nullable(v.string())), 'a', null],
  ['a tuple', v.tupleWithRest([v.date()], v.bigint()), [new Date(0), 1n], [1]],
  ['a record', v.record(v.picklist(['a']), v.date()), { a: new Date(0) }, { b: new Date(0).toJSON() }],
  ['a variant', v.variant('t', [v.object({ t: v.literal('a') }), v.object({ t: v.literal('b') })]), { t: 'b' }, {}],
  ['an intersect', v.intersect([v.object({ a: v.date() }), Tree]), { a: new Date(0), ...tree }, tree],
  ['a map in an object', v.object({ a: v.map(v.string(), v.string()) }), { a: new Map() }],
  ['a custom schema', v.custom(() => true), 1],
  ['recursion', Tree, tree, { n: 1, kids: [{}] }],
  ['a getter that never repeats', endless(), { a: { b: {} } }, { a: 1 }],
  ['a getter that reads its input', v.lazy((input) => (typeof input === 'string' ? v.string() : v.number())), 'a'],
  [
    'an async pipe',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
      v.maxLength(2),
    ),
    'a',
    'abc',
  ],
  ['an async getter', AsyncTree, { kids: [{ kids: [] }] }, {}],
  ['a zod date', z.date(), new Date(0), 'soon'],
  ['a zod bigint', z.object({ a: z.bigint().default(1n), b: z.literal(2n) }), { b: 2n }, { a: 1, b: '2' }],
  [
    'zod bounds on what JSON lacks',
    z.tuple([z.int64().min(1n).multipleOf(2n), z.date().min(0)]),
    [2n, new Date(0)],
    [2],
  ],
  ['a zod intersection', z.intersection(z.object({ a: z.date() }), ZodTree), { a: new Date(0), ...tree }, tree],
  [
    'zod values that may be undefined',
    z.object({ a: z.unknown(), b: z.union([z.string(), z.undefined()]) }),
    { a: undefined, b: undefined },
    1,
  ],
  ['a zod transform', z.string().transform(Number), '5'],
  ['an async zod check', z.string().refine(async () => true), 'a', 1],
  ['zod recursion', ZodTree, tree, { n: 1, kids: [{}] }],
  ['a schema without JSON Schema', { '~standard': { version: 1, vendor: 'x', validate: (value) => ({ value }) } }, 1],
]

describe('a response is described as it is sent', () => {
  test.each(ANSWERS.map(([name, ...row]) => [name, row]))('%s', async (_name, [schema, data, ...wrong]) => {
    const { app, document, output } = sidesOf(schema, data)
    const response = await app.request('/')
    expect(response.status).toBe(200)
    await expectDescribed(document, document.paths['/'].get, response)
    for (const value of wrong) expect(errorsOf(document, output, value)).not.toEqual([])
  })

  test('in a form that Redocly accepts', async () => {
    const app = new Hono()
    for (const [index, [, schema]] of ANSWERS.entries()) {
      app.post(
        `/${index}`,
        route({ body: jsonBody(schema), responses: { 200: schema } }, ({ reply }) => reply.ok()),
      )
    }
    expect(await lint(openapi(app, { info }))).toEqual([])
  })
})

describe('a request is described by what its schema takes', () => {
  test.each([
    ['a transform', text(v.transform(Number), v.integer(), v.description('d')), { type: 'string', description: 'd' }],
    [
      'a transform inside a wrapper',
      v.pipe(v.optional(text(v.toNumber()), '1'), v.integer()),
      { type: 'string', default: '1' },
    ],
    ['checks after trim', text(v.trim(), v.minLength(1)), { type: 'string', minLength: 1 }],
    ['a date default', v.optional(v.date(), new Date(0)), { ...DATE, default: '1970-01-01T00:00:00.000Z' }],
    ['a bigint default', v.optional(v.bigint(), 1n), { ...BIGINT, default: '1' }],
    ['a computed default', v.optional(v.number(), Math.random), { type: 'number' }],
    [
      'a fallback',
      v.object({ a: v.fallback(v.number(), 1) }),
      { type: 'object', properties: { a: { type: 'number' } } },
    ],
    [
      'a file',
      v.pipe(v.file(), v.mimeType(['image/png']), v.maxSize(9)),
      { type: 'string', format: 'binary', contentMediaType: 'image/png', maxLength: 9 },
    ],
    ['a zod transform', z.string().transform(Number), { type: 'string' }],
    ['a coerced zod date', z.coerce.date(), DATE],
  ])('%s', (_name, schema, expected) => {
    expect(sidesOf(schema).input).toEqual(expected)
  })
})

describe('components', () => {
  const entries = { id: v.number() }

  test.each([
    ['a title on an object', v.pipe(v.object(entries), v.title('User'))],
    ['an id in metadata', v.pipe(v.number(), v.metadata({ id: 'User' }))],
    ['a zod id', z.object({ id: z.number() }).meta({ id: 'User' })],
  ])('%s names one, which both sides share', (_name, schema) => {
    const { input, output, components } = sidesOf(schema)
    expect([input, output]).toEqual([ref('User'), ref('User')])
    expect(components.User).not.toHaveProperty('id')
  })

  test('a title on a single value is only a label', () => {
    expect(sidesOf(text(v.title('Name'))).output).toEqual({ type: 'string', title: 'Name' })
  })

  test('sides that differ get two, and so does what holds them', () => {
    const User = v.pipe(v.object({ role: v.optional(v.string(), 'user') }), v.title('User'))
    const { input, output, components } = sidesOf(v.pipe(v.object({ lead: User }), v.title('Team')))
    expect([input, output]).toEqual([ref('TeamInput'), ref('Team')])
    expect(components.TeamInput.properties.lead).toEqual(ref('UserInput'))
    expect([components.UserInput.required, components.User.required]).toEqual([undefined, ['role']])
  })

  test('schemas that refer to each other keep their names', () => {
    const Team = v.pipe(v.object({ users: v.array(v.lazy(() => User)) }), v.title('Team'))
    const User = v.pipe(v.object({ team: v.pipe(Team, v.description('Theirs')) }), v.title('User'))
    const { output, components } = sidesOf(v.tuple([Team, User]))
    expect(output.prefixItems).toEqual([ref('Team'), ref('User')])
    expect(components.User.properties.team).toEqual({ ...ref('Team'), description: 'Theirs' })
    expect(Object.keys(components).filter((name) => /Team|User/.test(name))).toEqual(['Team', 'User'])
  })

  test('a name is made legal, and never stands for two schemas', () => {
    const named = (title, member) => v.pipe(v.object({ member }), v.title(title))
    const { output } = sidesOf(v.tuple([named('a user/row', v.string()), named('aUserRow', v.number())]))
    expect(output.prefixItems).toEqual([ref('aUserRow'), ref('aUserRow2')])
  })
})
