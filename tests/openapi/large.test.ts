import { route } from '@fetchsuite/adapters/hono'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { formBody, jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { errorsOf, info, lint } from './contract.ts'
import { ARK_SCOPES, arkRing, linkedModels, WORDS } from './linked-models.ts'

const documentOf = (specs) =>
  openapi(
    specs.reduce(
      (app, spec, index) => app.post(`/${index}`, route({ envelope: 'none', ...spec }, Boolean)),
      new Hono(),
    ),
    { info },
  )
const bothWays = (schema) => ({ body: jsonBody(schema), responses: { 200: schema } })
const answerOf = (document, index) => document.paths[`/${index}`].post.responses[200].content['application/json'].schema
const ownNames = ({ components }) => Object.keys(components.schemas).filter((name) => !/Problem|FieldError/.test(name))

/** Every model's limit is there, each reference leads to a component, and a model costs a few kilobytes at most. */
function expectWhole(document, count) {
  const text = JSON.stringify(document)
  expect(new Set(text.match(/"maxLength":\d+/g)).size).toBe(count)
  const names = [...new Set(text.match(/(?<="\$ref":")[^"]+/g))].map((ref) => ref.replace('#/components/schemas/', ''))
  expect(names.sort()).toEqual(Object.keys(document.components.schemas))
  expect(text.length).toBeLessThan(50_000 + count * 4000)
}

describe.each(Object.entries(WORDS))('linked models in %s', (_library, words) => {
  const kinds = [
    ['a chain without names', {}],
    ['a ring without names', { isRing: true }],
    ['a named chain', { isNamed: true }],
    ['a named ring', { isRing: true, isNamed: true }],
  ].filter(([, { isNamed }]) => words.named || !isNamed)

  test.each(kinds)('%s is written once, with a route for each model', (_name, kind) => {
    const document = documentOf(linkedModels(words, 60, kind).map(bothWays))
    expectWhole(document, 60)
    if (kind.isNamed) expect(ownNames(document)).toHaveLength(60)
    // Model 30 holds model 27 of a chain, or model 31 of a ring.
    const sample = (length) => ({ name: '', link0: { name: 'a'.repeat(length) } })
    const limit = kind.isRing ? 32 : 28
    expect(errorsOf(document, answerOf(document, 30), sample(limit))).toEqual([])
    expect(errorsOf(document, answerOf(document, 30), sample(limit + 1))).not.toEqual([])
  })

  test.each(kinds)('%s of 2,000 keeps its names and checks, with one route', (_name, kind) => {
    const document = documentOf([bothWays(linkedModels(words, 2000, kind).at(-1))])
    expectWhole(document, 2000)
    if (kind.isNamed) expect(document.components.schemas.M1000Row.properties.name.maxLength).toBe(1001)
  })
})

// ArkType takes long to make a larger ring, or overflows its own stack.
test.each([
  ['ArkType 2', 9],
  ['ArkType 3', 60],
])('a ring in %s is written once', (library, count) => {
  expectWhole(documentOf(arkRing(ARK_SCOPES[library], count).map(bothWays)), count)
})

test('linked models may be a query and a form', () => {
  const model = linkedModels(WORDS.valibot, 60).at(-1)
  expectWhole(documentOf([{ query: model }, { body: formBody(model) }]), 60)
})

test.each([
  ['valibot', v.union],
  ['zod', z.union],
])('unions of %s that hold the two before them are written once', (library, union) => {
  const unions = []
  for (let index = 0; index < 60; index++)
    unions.push(union([WORDS[library].model(index + 1, {}), ...unions.slice(-2)]))
  expectWhole(documentOf(unions.map(bothWays)), 60)
})

test('a ring of variants has a bounded number of components for each model', () => {
  const models = Array.from({ length: 60 }, (_, index) => {
    const next = () =>
      z.discriminatedUnion(
        'kind',
        [1, 2, 3].map((step) => models[(index + step) % 60]),
      )
    return WORDS.zod.model(index + 1, { kind: z.literal(`m${index}`), next: z.lazy(next).optional() })
  })
  const document = documentOf(models.map(bothWays))
  expectWhole(document, 60)
  expect(ownNames(document).length).toBeLessThanOrEqual(3 * 60)
})

test('a ring of 500 zod objects with getters is defined, answers and keeps its checks', async () => {
  const models = Array.from({ length: 500 }, (_, index) =>
    z.object({
      name: z.string().max(index + 1),
      get next() {
        return z.array(models[(index + 1) % 500])
      },
    }),
  )
  expectWhole(documentOf([bothWays(models[0])]), 500)
  const echo = route(bothWays(models[0]), ({ body, reply }) => reply.ok(body))
  const data = { name: 'a', next: [{ name: 'ab', next: [] }] }
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(data) }
  expect(await (await new Hono().post('/', echo).request('/', init)).json()).toEqual({ data })
})

test('a chain of single links is continued in components, so that no schema is nested deeply', () => {
  let chain = v.string()
  for (let count = 0; count < 400; count++) chain = v.object({ next: chain })
  const document = documentOf([{ responses: { 200: chain } }])
  expect(JSON.stringify(document).match(/"next":/g)).toHaveLength(400)
  const depthOf = ({ properties }) => (properties?.next ? 1 + depthOf(properties.next) : 0)
  const depths = [answerOf(document, 0), ...Object.values(document.components.schemas)].map(depthOf)
  expect(Math.max(...depths)).toBeLessThanOrEqual(100)
})

test('where one model of a ring differs between its sides, each that leads to it has two components', () => {
  const models = Array.from({ length: 300 }, (_, index) => {
    const role = index === 150 ? v.optional(v.string(), 'user') : v.string()
    const next = v.optional(v.lazy(() => models[(index + 1) % 300]))
    return v.pipe(v.object({ role, next }), v.title(`M${index}Row`))
  })
  const document = documentOf(models.map(bothWays))
  expect(ownNames(document)).toHaveLength(600)
  expect(document.components.schemas.M0RowInput.properties.next.$ref).toMatch(/M1RowInput$/)
})

describe('a schema without a name', () => {
  const fields = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`field${at}`, v.string()]))
  const Wide = v.object(fields(60))
  const times = (count, specOf) => documentOf(Array.from({ length: count }, (_, index) => specOf(index)))

  test('stays in its place in a small document', () => {
    const document = times(5, () => ({ responses: { 200: v.object({ wide: Wide }) } }))
    expect(ownNames(document)).toEqual([])
    expect(Object.keys(answerOf(document, 4).properties.wide.properties)).toHaveLength(60)
  })

  test('becomes one component where many routes use it, or a copy of it', async () => {
    const document = times(40, (index) => ({ responses: { 200: index % 2 ? Wide : v.object(fields(60)) } }))
    expect(ownNames(document)).toEqual(['Shared'])
    expect(answerOf(document, 39)).toEqual({ $ref: '#/components/schemas/Shared' })
    expect(await lint(document)).toEqual([])
  })

  test('keeps the description of each use beside the reference', () => {
    const document = times(40, (index) => ({ responses: { 200: v.pipe(Wide, v.description(`Use ${index}`)) } }))
    expect(answerOf(document, 7)).toEqual({ $ref: '#/components/schemas/Shared', description: 'Use 7' })
  })

  test('is still named by its tag as a large option of a variant', () => {
    const option = (tag) => v.object({ kind: v.literal(tag), ...fields(60) })
    const document = documentOf([bothWays(v.variant('kind', [option('cat'), option('dog')]))])
    expect(ownNames(document)).toEqual(['CatKind', 'DogKind'])
  })

  test('starts a small cycle wherever a route enters it', () => {
    const Team = v.object({ users: v.array(v.lazy(() => User)) })
    const User = v.object({ team: Team })
    const { schemas } = documentOf([Team, User].map((schema) => ({ responses: { 200: schema } }))).components
    expect([schemas.Recursive.required, schemas.Recursive2.required]).toEqual([['users'], ['team']])
  })
})
