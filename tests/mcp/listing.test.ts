import { jsonBody } from '@fetchsuite/core'
import { guard } from '@fetchsuite/core/guard'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { appWith, list } from './connect.ts'

const toolOf = async (spec, options) => (await list(appWith(spec, undefined, options)))[0]
const jsonOf = async (schema) => (await toolOf({ body: jsonBody(schema) })).inputSchema
const named = (id, schema) => v.pipe(schema, v.metadata({ id }))
/** Strict, so that a reference that leads nowhere or a keyword of OpenAPI's throws. */
const validatorOf = (schema) => new Ajv2020({ strictTypes: false, inlineRefs: false }).compile(schema)

test.each([
  ['GET', true, true],
  ['QUERY', true, true],
  ['PUT', false, true],
  ['DELETE', false, true],
  ['POST', false, false],
  ['PATCH', false, false],
])('the hints of %s follow from it', async (method, readOnlyHint, idempotentHint) => {
  expect((await toolOf({}, { method })).annotations).toEqual({
    readOnlyHint,
    idempotentHint,
    destructiveHint: !readOnlyHint,
  })
})

test.each([
  [{}, { name: 'it', description: 'POST /it' }],
  [
    { summary: 'Do it', description: 'Once.' },
    { title: 'Do it', description: 'Do it\n\nOnce.' },
  ],
  [{ summary: 'Do it', deprecated: true }, { description: 'Deprecated. Do it' }],
  [
    { summary: 'Do it', tool: { name: 'a.b', title: 'T', description: 'D', annotations: { destructiveHint: false } } },
    { name: 'a.b', title: 'T', description: 'D', annotations: { readOnlyHint: false, destructiveHint: false } },
  ],
])('the spec %j is listed as %j', async (spec, listed) => {
  expect(await toolOf(spec)).toMatchObject(listed)
})

describe('the arguments', () => {
  test("are the route's param, query and body, with what its guards read", async () => {
    const spec = {
      guards: { team: guard({ query: v.object({ team: v.string() }) }, () => true) },
      param: v.object({ id: v.pipe(v.number(), v.description('The note')) }),
      query: v.object({ size: v.optional(v.number(), 20) }),
      body: jsonBody(v.optional(v.string())),
    }
    const closed = { type: 'object', additionalProperties: false }
    expect((await toolOf(spec, { path: '/:id/:slug{[a-z]+}/:page?' })).inputSchema).toEqual({
      ...closed,
      required: ['param', 'query'],
      properties: {
        param: {
          ...closed,
          required: ['id', 'slug'],
          properties: {
            id: { type: 'number', description: 'The note' },
            slug: { type: 'string', pattern: '^(?:[a-z]+)$' },
            page: { type: 'string' },
          },
        },
        query: {
          ...closed,
          required: ['team'],
          properties: { size: { type: 'number', default: 20 }, team: { type: 'string' } },
        },
        json: { type: 'string' },
      },
    })
  })

  test.each([
    ['nests', v.object({ a: v.object({ b: v.array(v.number()) }) }), { a: { b: [1] } }, { a: { b: ['x'] } }],
    ['may hold null', v.object({ a: v.nullable(v.number()) }), { a: null }, { a: '' }],
    ['takes any name', v.record(v.string(), v.number()), { any: 1 }, { any: 'x' }],
    ['is a union', v.union([v.object({ a: v.number() }), v.object({ b: v.number() })]), { b: 1 }, { c: 1 }],
  ])('describe a query that %s', async (_, query, right, wrong) => {
    const validate = validatorOf((await toolOf({ query })).inputSchema)
    expect([validate({ query: right }), validate({ query: wrong })]).toEqual([true, false])
  })

  const labels = { description: 'A tag', examples: ['red'] }
  test.each([
    [
      'valibot',
      named('Tag', v.pipe(v.string(), v.description('A tag'), v.examples(['red']))),
      v.object,
      { title: 'Tag' },
    ],
    ['zod', z.string().meta({ id: 'Tag', ...labels }), z.object, { title: 'Tag' }],
    ['ArkType', type('string').configure(labels), type, {}],
  ])('keep the name, description and examples of %s, with no reference', async (_, tag, object, name) => {
    const { inputSchema, outputSchema } = await toolOf({
      query: object({ tag }),
      body: jsonBody(object({ tag })),
      responses: { 200: object({ tag }) },
    })
    const holder = { properties: { tag: { type: 'string', ...labels, ...name } } }
    expect(inputSchema.properties).toMatchObject({ query: holder, json: holder })
    expect(outputSchema.properties.data).toMatchObject(holder)
    expect(JSON.stringify([inputSchema, outputSchema])).not.toContain('$ref')
  })

  test('keep members and examples that are named like keywords', async () => {
    const example = { format: 'a', discriminator: 'b', default: 'c' }
    const schema = v.pipe(
      v.object({ format: v.string(), discriminator: v.string(), default: named('D', v.string()) }),
      v.examples([example]),
    )
    const { data } = (await toolOf({ responses: { 200: schema } })).outputSchema.properties
    expect([Object.keys(data.properties), data.properties.default.title, data.examples]).toEqual([
      Object.keys(example),
      'D',
      [example],
    ])
  })

  test('keep the name and description of a whole query', async () => {
    const query = z.object({ a: z.string() }).meta({ id: 'Search', description: 'What to find' })
    expect((await toolOf({ query })).inputSchema.properties.query).toMatchObject({
      title: 'Search',
      description: 'What to find',
    })
  })

  test('take labels from metadata', async () => {
    const Tag = z.string()
    const metadata = (schema) => (schema === Tag ? { id: 'Tag', description: 'A tag' } : undefined)
    const { inputSchema, outputSchema } = await toolOf({ body: jsonBody(Tag), responses: { 200: Tag } }, { metadata })
    const labelled = { title: 'Tag', description: 'A tag', type: 'string' }
    expect([inputSchema.properties.json, outputSchema.properties.data]).toEqual([labelled, labelled])
  })

  test('never ask a client to copy a value to a header', async () => {
    expect(JSON.stringify(await jsonOf(z.object({ a: z.string().meta({ 'x-mcp-header': 'A' }) })))).not.toContain('mcp')
  })

  test('of a variant point at nothing in the document', async () => {
    const options = ['cat', 'dog'].map((kind) => named(kind, v.object({ kind: v.literal(kind) })))
    const validate = validatorOf(await jsonOf(v.variant('kind', options)))
    expect([validate({ json: { kind: 'dog' } }), validate({ json: { kind: 'cow' } })]).toEqual([true, false])
  })
})

describe('references', () => {
  test('stay for cycles alone', async () => {
    const Name = named('Name', v.string())
    const Author = named('Author', v.object({ name: Name, books: v.array(v.lazy(() => Book)) }))
    const Book = named('Book', v.object({ name: Name, author: v.optional(Author) }))
    const schema = await jsonOf(Author)
    expect(Object.keys(schema.$defs)).toEqual(['Author'])
    const validate = validatorOf(schema)
    const author = (name) => ({ json: { name: 'a', books: [{ name: 'b', author: { name, books: [] } }] } })
    expect([validate(author('c')), validate(author(1))]).toEqual([true, false])
  })

  test.each([
    ['named', named],
    ['unnamed', (_, schema) => schema],
  ])('keep forty %s models that each use the next twice from doubling', async (_, label) => {
    let model = v.object({ end: v.number() })
    for (let level = 0; level < 40; level++)
      model = label(`M${level}`, v.object({ a: v.optional(model), b: v.optional(model) }))
    const schema = await jsonOf(model)
    expect(JSON.stringify(schema).length).toBeLessThan(40_000)
    const nested = (end) => ({ json: Array.from({ length: 40 }).reduce((inner) => ({ b: inner }), { end }) })
    const validate = validatorOf(schema)
    expect([validate(nested(1)), validate(nested('x'))]).toEqual([true, false])
  })

  test('keep thirty models that all link to each other small', async () => {
    const links = () => Array.from({ length: 30 }, (_, index) => [`m${index}`, v.optional(v.lazy(() => models[index]))])
    const models = Array.from({ length: 30 }, (_, index) => named(`M${index}`, v.object(Object.fromEntries(links()))))
    const schema = await jsonOf(models[0])
    expect(JSON.stringify(schema).length).toBeLessThan(60_000)
    expect(validatorOf(schema)({ json: { m7: { m29: { m3: 1 } } } })).toBe(false)
  })
})
