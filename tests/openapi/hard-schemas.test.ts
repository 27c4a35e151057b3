import { route } from '@fetchsuite/adapters/hono'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { jsonBody } from '@fetchsuite/core'
import { type } from 'arktype'
import { type as type2 } from 'arktype2'
import { Schema as S } from 'effect'
import { Hono } from 'hono'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import * as z3 from 'zod/v3'
import { errorsOf, info } from './contract.ts'

/** Both sides of a schema that two routes use, and what was logged. */
function described(schema) {
  const warnings = []
  const logger = { info() {}, error() {}, warn: (_fields, message) => warnings.push(message) }
  const spec = { logger, envelope: 'none', body: jsonBody(schema), responses: { 200: schema } }
  const document = openapi(new Hono().post('/a', route(spec, Boolean)).post('/b', route(spec, Boolean)), { info })
  const { requestBody, responses } = document.paths['/b'].post
  const [input, output] = [requestBody, responses[200]].map(({ content }) => content['application/json'].schema)
  const takes = (value) => errorsOf(document, input, value).length === 0
  return { input, output, takes, warnings, components: document.components.schemas }
}

const effect = S.toStandardSchemaV1

describe.each([
  ['valibot', v],
  ['zod', z],
  ['zod/mini', mini],
  ['zod 3', z3],
])('lazy schemas of %s that one function makes', (_library, { lazy, object, optional, number, string }) => {
  test.each([
    ['gives a schema that exists', (get) => lazy(() => get())],
    ['wraps it anew', (get) => lazy(() => optional(get()))],
    ['makes a further getter', (get) => lazy(() => optional(lazy(() => get())))],
  ])('stay apart if the getter %s', (_name, link) => {
    const Team = object({ lead: link(() => User) })
    const User = object({ home: link(() => Address) })
    const Address = object({ zip: link(() => Zip) })
    const Zip = number()
    const { takes, warnings } = described(Team)
    expect([takes({ lead: { home: { zip: 1 } } }), takes({ lead: { home: { zip: 'a' } } })]).toEqual([true, false])
    expect(warnings).toEqual([])
  })

  test('are followed to the end where a function counts down', () => {
    const nested = (depth) => lazy(() => (depth ? object({ a: nested(depth - 1) }) : string()))
    const sample = (depth, leaf) => (depth ? { a: sample(depth - 1, leaf) } : leaf)
    const { takes, warnings } = described(nested(80))
    expect([takes(sample(80, 'a')), takes(sample(80, 1)), warnings]).toEqual([true, false, []])
  })

  test('end in any value, with one warning, where a function calls itself for ever', () => {
    const tree = () => object({ n: number(), left: optional(lazy(() => tree())), right: optional(lazy(() => tree())) })
    const { takes, warnings } = described(tree())
    expect([takes({ n: 1, left: { n: 2, left: { n: 3 } } }), takes({ n: 1, left: { n: 'a' } })]).toEqual([true, false])
    expect(warnings).toEqual([expect.stringMatching(/POST \/a.*without end/)])
  })
})

test('an Effect schema without end keeps its structure, with one warning', () => {
  const list = () => S.Struct({ n: S.Number, next: S.optionalKey(S.suspend(list)) })
  const { takes, warnings } = described(effect(list()))
  expect([takes({ n: 1, next: { n: 2 } }), takes({ n: 1, next: {} }), warnings.length]).toEqual([true, false, 1])
})

describe('where describing fails', () => {
  const fail = () => {
    throw new Error('Not now.')
  }

  test.each([
    ['a default', z.object({ name: z.string().max(7), at: z.number().default(fail) }).meta({ id: 'User' })],
    ['a getter', v.pipe(v.object({ name: v.pipe(v.string(), v.maxLength(7)), at: v.lazy(fail) }), v.title('User'))],
  ])('for %s that throws, one warning names the schema, and the rest is kept', (_name, schema) => {
    const { components, warnings } = described(schema)
    expect(components.User.properties.name.maxLength).toBe(7)
    expect(warnings).toEqual([expect.stringMatching(/the schema User of POST \/a .*Not now/)])
  })

  test('for a library without JSON Schema, the warning names the route', () => {
    const { output, warnings } = described({
      '~standard': { version: 1, vendor: 'x', validate: (value) => ({ value }) },
    })
    expect([output, warnings]).toEqual([{}, [expect.stringContaining('POST /a')]])
  })
})

test.each([
  ['valibot', v.pipe(v.set(v.string()), v.minSize(2), v.minSize(1), v.maxSize(3))],
  ['zod', z.set(z.string()).min(2).max(3)],
  ['zod 3', z3.set(z3.string()).min(2).max(3)],
  ['Effect', effect(S.ReadonlySet(S.String).check(S.isMinSize(2), S.isMaxSize(3)))],
  ['Effect, in one check', effect(S.ReadonlySet(S.String).check(S.isBetweenSize(2, 3)))],
])('a set has its sizes in %s', (_name, schema) => {
  expect(described(schema).input).toEqual({ type: 'array', items: { type: 'string' }, minItems: 2, maxItems: 3 })
})

test.each([
  ['valibot', v.pipe(v.map(v.string(), v.string()), v.size(2))],
  ['zod', z.map(z.string(), z.string()).size(2)],
  ['Effect', effect(S.ReadonlyMap(S.String, S.String).check(S.isBetweenSize(2, 2)))],
])('a map has its size in %s', (_name, schema) => {
  expect(described(schema).input).toMatchObject({ minProperties: 2, maxProperties: 2 })
})

test.each([
  ['numbers', v.map(v.number(), v.null()), '-1.5', 'a'],
  ['integers', z.map(z.int(), z.null()), '7', '1.5'],
  ['booleans', z3.map(z3.boolean(), z3.null()), 'true', 'yes'],
  ['some numbers', v.map(v.picklist([1, 2]), v.null()), '2', '3'],
  ['a union', v.map(v.union([v.literal('all'), v.number()]), v.null()), 'all', 'none'],
  ['a named text', z.map(z.string().min(2).meta({ id: 'Code' }), z.null()), 'ab', 'a'],
  ['numbers in Effect', effect(S.ReadonlyMap(S.Number, S.Null)), '1', 'a'],
  ['numbers of a record', z.record(z.number(), z.null()), '1', 'a'],
])('keys that are %s are described as their text', (_name, schema, right, wrong) => {
  const { takes } = described(schema)
  expect([takes({ [right]: null }), takes({ [wrong]: null })]).toEqual([true, false])
})

test.each([
  ['tuple', v.tuple([v.string()]), { minItems: 1, items: false, maxItems: 1 }],
  ['strictTuple', v.strictTuple([v.string()]), { minItems: 1, items: false, maxItems: 1 }],
  ['looseTuple', v.looseTuple([v.string()]), { minItems: 1, items: {} }],
  ['tupleWithRest', v.tupleWithRest([v.string()], v.null()), { minItems: 1, items: { type: 'null' } }],
  ['tuple with an optional item', v.tuple([v.optional(v.string())]), { minItems: 0, items: false, maxItems: 1 }],
])("valibot's %s says what may follow its items", (_name, schema, ends) => {
  expect(described(schema).input).toEqual({ type: 'array', prefixItems: [{ type: 'string' }], ...ends })
})

test('the length of a named list is a number of items', () => {
  const Tags = v.pipe(v.array(v.string()), v.metadata({ id: 'Tags' }))
  expect(described(v.pipe(Tags, v.maxLength(2))).input).toEqual({ $ref: '#/components/schemas/Tags', maxItems: 2 })
})

test.each([
  ['valibot', v.instance(Uint8Array)],
  ['valibot, with a length', v.pipe(v.instance(Uint8Array), v.maxLength(3))],
  ['zod', z.instanceof(Uint8Array)],
  ['zod, with a check', z.instanceof(Uint8Array).refine(Boolean)],
  ['zod/mini', mini.instanceof(Uint8Array)],
  ['zod 3', z3.instanceof(Uint8Array)],
  ['ArkType 2', type2('TypedArray.Uint8')],
  ['ArkType 3', type('TypedArray.Uint8')],
  ['Effect', effect(S.Uint8Array)],
])('bytes are base64 in %s', (_name, schema) => {
  const { input, output } = described(schema)
  expect([input, output]).toEqual(Array(2).fill({ type: 'string', contentEncoding: 'base64' }))
})
