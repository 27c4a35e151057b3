import { route } from '@fetchsuite/adapters/hono'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { formBody } from '@fetchsuite/core'
import { type as type3 } from 'arktype'
import { type as type2 } from 'arktype2'
import { Hono } from 'hono'
import { Hono as Hono4 } from 'hono-4'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { LIBRARIES } from '../fuzz/libraries.ts'
import { info, lint } from './contract.ts'

const echo = (spec) => route(spec, ({ request: _, reply, ...input }) => reply.ok(input))
const documentOf = (spec, options = {}) => openapi(new Hono().post('/', echo(spec)), { info, ...options })
const operationOf = (spec, options = {}) => documentOf(spec, options).paths['/'].post
const parameterOf = (source, x) => operationOf({ [source]: v.object({ x }) }).parameters[0]
const formOf = (schema, options = {}) =>
  Object.entries(operationOf({ body: formBody(schema, options) }).requestBody.content)

const NUMBER = { type: 'number' }
const STRING = { type: 'string' }
const BINARY = { type: 'string', format: 'binary' }
const OR_EMPTY = { anyOf: [NUMBER, { type: 'string', const: '' }] }
const Id = v.object({ id: v.number() })
const ID = { type: 'object', properties: { id: NUMBER }, required: ['id'] }
const listOf = (items) => ({ type: 'array', items })
const jsonText = (contentSchema) => ({ type: 'string', contentMediaType: 'application/json', contentSchema })
const maybe = v.nullable(v.number())

describe('text has no null', () => {
  test.each([
    ['a value that may be absent', v.nullish(v.number(), null), NUMBER],
    ['a value that is empty for it', maybe, OR_EMPTY],
    ['a string, which is empty as itself', v.nullable(v.string()), STRING],
    ['a union', v.optional(v.union([v.null(), v.number()])), NUMBER],
    ['a component', v.optional(v.pipe(maybe, v.metadata({ id: 'Age' }))), NUMBER],
    ["a list's item", v.optional(v.array(maybe)), listOf(NUMBER)],
  ])('for %s', (_name, x, schema) => {
    for (const source of ['query', 'header', 'cookie']) expect(parameterOf(source, x).schema).toEqual(schema)
    expect(formOf(v.object({ x }))[0][1].schema.properties.x).toEqual(schema)
  })

  test("for an object's member, but JSON text has", () => {
    const x = v.object({ id: maybe })
    expect(parameterOf('query', x).schema.properties.id).toEqual(OR_EMPTY)
    expect(parameterOf('header', x).schema.contentSchema.properties.id.anyOf).toContainEqual({ type: 'null' })
  })

  test('and a component that has one stays as it is for JSON', () => {
    const Form = v.pipe(v.object({ age: maybe }), v.title('Form'))
    const { components, paths } = documentOf({ body: formBody(Form), responses: { 200: Form } })
    expect(components.schemas.Form.properties.age.anyOf).toContainEqual({ type: 'null' })
    expect(Object.values(paths['/'].post.requestBody.content)[0].schema.properties.age).toEqual(OR_EMPTY)
  })
})

test.each([
  ['query', 'a required list', v.array(v.number()), { ...listOf(NUMBER), minItems: 1 }, 'form'],
  ['query', 'a longer one', v.pipe(v.array(v.number()), v.minLength(2)), { ...listOf(NUMBER), minItems: 2 }, 'form'],
  ['query', 'an optional one', v.optional(v.array(v.number()), []), { ...listOf(NUMBER), default: [] }, 'form'],
  ['query', 'a flat object', Id, ID, 'deepObject'],
  ['query', 'one that could be empty', v.partial(Id), { ...ID, required: undefined, minProperties: 1 }, 'deepObject'],
  ['query', 'a list of objects', v.array(Id), jsonText(listOf(ID))],
  ['query', 'one with a default', v.optional(v.array(Id), []), { ...jsonText(listOf(ID)), default: '[]' }],
  ['query', 'a list of lists', v.array(v.array(v.number())), jsonText(listOf(listOf(NUMBER)))],
  ['query', 'a deep object', v.object({ id: Id }), jsonText({ ...ID, properties: { id: ID } })],
  ['query', 'a list that takes text', v.optional(v.array(v.union([v.string(), Id]))), listOf(STRING), 'form'],
  ['header', 'an object', Id, jsonText(ID)],
  ['cookie', 'a number or an object', v.union([v.number(), Id]), { anyOf: [NUMBER, jsonText(ID)] }],
  ['cookie', 'a string or an object', v.union([v.string(), Id]), STRING],
])('a %s has %s as it is read', (source, _name, x, schema, style = undefined) => {
  const parameter = parameterOf(source, x)
  expect([parameter.schema, parameter.style]).toEqual([schema, style])
})

test.each(Object.entries(LIBRARIES))('%s has the same styles', (_name, build) => {
  const member = (name, shape) => ({ name, shape, isOptional: false })
  const flat = { kind: 'object', members: [member('at', { kind: 'date' })] }
  const members = [
    member('a', { kind: 'list', of: { kind: 'date' } }),
    member('b', flat),
    member('c', { kind: 'list', of: flat }),
    member('d', { kind: 'nullable', of: { kind: 'number' } }),
  ]
  expect(operationOf({ query: build({ kind: 'object', members }) }).parameters).toMatchObject([
    { style: 'form', schema: { minItems: 1 } },
    { style: 'deepObject' },
    { schema: { contentSchema: { type: 'array' } } },
    { schema: OR_EMPTY },
  ])
})

describe('a form', () => {
  test.each([
    ['no file', Id, {}, 'application/x-www-form-urlencoded'],
    ['a nested file', v.object({ page: v.object({ scan: v.file() }) }), {}, 'multipart/form-data'],
    ['an instance of File', z.object({ scan: z.instanceof(File) }), {}, 'multipart/form-data'],
    ['a type of its own', Id, { mediaTypes: ['multipart/form-data'] }, 'multipart/form-data'],
  ])('with %s has one media type', (_name, schema, options, type) => {
    expect(formOf(schema, options).map(([key]) => key)).toEqual([type])
  })

  test('says how each field is encoded', () => {
    const photo = v.pipe(v.file(), v.mimeType(['image/png', 'image/gif']))
    const [[, { schema, encoding }]] = formOf(v.object({ photo, rows: v.array(Id), page: v.object({ photo }) }))
    expect([schema.properties.photo, schema.properties.rows]).toEqual([BINARY, listOf(ID)])
    expect(encoding).toEqual({
      photo: { contentType: 'image/png, image/gif' },
      rows: { contentType: 'application/json' },
      page: { style: 'deepObject', explode: true },
    })
  })
})

describe('an Authorization header is a security requirement', () => {
  const header = (schema) => ({ header: v.object({ authorization: schema }) })
  const KEY = { type: 'apiKey', in: 'header', name: 'Authorization' }
  const own = { jwt: { type: 'http', scheme: 'bearer' }, key: { type: 'apiKey', in: 'query', name: 'key' } }

  test.each([
    ['of any form', header(v.string()), [{ authorization: [] }], { authorization: KEY }],
    ['that may be waived', header(v.optional(v.string())), [{ authorization: [] }, {}], { authorization: KEY }],
    ['for a bearer token', header(v.pipe(v.string(), v.regex(/^Bearer .+/))), [{ jwt: [] }], {}],
    ['that the route has already', { ...header(v.string()), security: [{ jwt: [] }] }, [{ jwt: [] }], {}],
    [
      'beside another',
      { ...header(v.string()), security: [{ key: [] }] },
      [{ key: [], authorization: [] }],
      { authorization: KEY },
    ],
  ])('%s', async (_name, spec, security, added) => {
    const document = documentOf(spec, { securitySchemes: own })
    expect(document.paths['/'].post.security).toEqual(security)
    expect(document.paths['/'].post).not.toHaveProperty('parameters')
    expect(document.components.securitySchemes).toEqual({ ...own, ...added })
    expect(await lint(document)).toEqual([])
  })
})

describe.each([Hono, Hono4])('a param schema takes a wildcard (%#)', (App) => {
  const param = v.object({ wildcard: v.string(), wildcard2: v.optional(v.number()) })

  test.each([
    ['/files/*', '/files/a/b%20c%2F%25', { wildcard: 'a/b c/%' }],
    ['/files/*', '/files', { wildcard: '' }],
    ['/é.(/img-*', '/%C3%A9.(/img-1/2', { wildcard: '1/2' }],
    ['/:id{[0-9]+}/*/b/*', '/1/x/b/2', { wildcard: 'x', wildcard2: 2 }],
    ['/:wildcard/*', '/own/other', { wildcard: 'own' }],
  ])('%s at %s', async (path, url, expected) => {
    const app = new App().route('/v1', new App().get(path, echo({ param })))
    expect((await (await app.request(`/v1${url}`)).json()).data.param).toEqual(expected)
  })

  test('only if it names one', async () => {
    const app = new App().get('/:id/*', echo({ param: v.strictObject({ id: v.number() }) }))
    expect((await app.request('/1/rest')).status).toBe(200)
  })

  test('and an invalid escape in it is refused', async () => {
    expect((await new App().get('/*', echo({ param })).request('/%ff')).status).toBe(400)
  })
})

test('a schema whose description fails keeps its structure', () => {
  const failing = z.number().default(() => {
    throw new Error('no request')
  })
  const { parameters } = operationOf({ query: z.object({ at: z.array(z.date()), page: failing }) })
  expect(parameters).toMatchObject([
    { name: 'at', required: true, schema: listOf({ format: 'date-time' }) },
    { name: 'page', required: false, schema: NUMBER },
  ])
})

test.each([type2, type3])("ArkType's JSON text has its inner schema (%#)", (type) => {
  const query = type({ 'x?': type('string.json.parse').to({ id: 'number' }) })
  expect(operationOf({ query }).parameters[0].schema).toEqual(jsonText(ID))
})

test('a schema that prepares its own input has the style of what follows', () => {
  const prepared = (schema) => z.preprocess((value) => value, schema)
  const query = z.object({ a: prepared(z.array(z.string())), b: prepared(z.object({ c: z.string() })) })
  expect(operationOf({ query }).parameters).toMatchObject([{ style: 'form' }, { style: 'deepObject' }])
})
