import { configureRoute, install, route } from '@fetchsuite/adapters/hono'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { bytesBody, formBody, jsonBody, textBody } from '@fetchsuite/core'
import { buildOpenApi } from '@fetchsuite/core/openapi'
import { Hono } from 'hono'
import { Hono as Hono4 } from 'hono-4'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { info, lint } from './contract.ts'

const echo = (spec = {}) => route(spec, ({ request: _, reply, ...input }) => reply.ok(input))
const operationOf = (spec) => openapi(new Hono().post('/', echo(spec)), { info }).paths['/'].post
const listed = (app) =>
  Object.entries(openapi(app, { info }).paths).flatMap(([path, item]) =>
    Object.keys(item).map((one) => `${one} ${path}`),
  )
const Id = v.object({ id: v.number() })

describe('paths', () => {
  test.each([Hono, Hono4])('include sub-apps and base paths, through any error handlers (%#)', (App) => {
    const inner = new App().get('/:id', echo())
    const middle = new App().basePath('/v1').onError((_error, c) => c.text('no'))
    install(inner)
    middle.route('/users', inner)
    const app = new App().basePath('/api').route('/:team', middle)
    app.use((_c, next) => next()).get('/plain', (c) => c.text('not a route'))
    expect(listed(app)).toEqual(['get /api/{team}/v1/users/{id}'])
  })

  test.each([
    ['/', ['/']],
    ['/users/', ['/users/']],
    ['/:lang?', ['/{lang}', '/']],
    ['/posts/:year?/:slug?', ['/posts/{year}/{slug}', '/posts/{year}', '/posts']],
    ['/posts/:id{[0-9]{2,3}}?', ['/posts/{id}', '/posts']],
    ['/files/:name{[^/]+/.+\\.png}/meta', ['/files/{name}/meta']],
    ['/a/*/b/*', ['/a/{wildcard}/b/{wildcard2}']],
  ])('%s is %j', (path, templates) => {
    expect(Object.keys(openapi(new Hono().get(path, echo()), { info }).paths)).toEqual(templates)
  })

  test('have every value of the template, with its schema and its pattern', () => {
    const param = v.object({ id: v.number(), slug: v.optional(v.string()) })
    const { paths } = openapi(new Hono().get('/:team/:id{\\d+}/:slug{[a-z]+}?', echo({ param })), { info })
    expect(paths['/{team}/{id}/{slug}'].get.parameters).toEqual([
      { name: 'team', in: 'path', required: true, schema: { type: 'string' } },
      {
        name: 'id',
        in: 'path',
        required: true,
        schema: { type: 'number' },
        description: expect.stringContaining('\\d+'),
      },
      { name: 'slug', in: 'path', required: true, schema: { type: 'string', pattern: '^(?:[a-z]+)$' } },
    ])
    expect(paths['/{team}/{id}'].get.parameters.map(({ name }) => name)).toEqual(['team', 'id'])
  })

  test('and operation ids are unique, as OpenAPI demands', async () => {
    const app = new Hono()
      .get('/users/:name', echo({ op: 'first' }))
      .get('/users/:other', echo({ op: 'shadowed' }))
      .delete('/users/:id', echo({ param: Id }))
      .all('/any/:id?', echo({ op: 'any', body: jsonBody(Id) }))
      .on('PURGE', '/cache', echo())
    const document = openapi(app, { info })
    expect(Object.keys(document.paths)).toEqual(['/users/{name}', '/any/{id}', '/any'])
    expect(document.paths['/users/{name}']).toMatchObject({
      get: { operationId: 'first' },
      delete: { parameters: [{ name: 'name', schema: { type: 'number' } }] },
    })
    expect(await lint(document)).toEqual([])
  })

  test('need no Hono', () => {
    const { paths } = buildOpenApi([{ method: 'GET', path: '/users/{id}', spec: { param: Id } }], { info })
    expect(paths['/users/{id}'].get.parameters).toMatchObject([{ name: 'id', schema: { type: 'number' } }])
  })
})

test('an operation has its labels, and the document the options', async () => {
  const labels = { summary: 's', description: 'd', tags: ['b', 'a'], deprecated: true, security: [{ key: [] }] }
  const options = {
    info,
    servers: [{ url: 'https://api.test' }],
    security: [{ bearer: [] }],
    tags: [{ name: 'a', description: 'A' }],
  }
  const securitySchemes = {
    bearer: { type: 'http', scheme: 'bearer' },
    key: { type: 'apiKey', in: 'header', name: 'K' },
  }
  const app = new Hono()
    .get('/', echo({ op: 'one', ...labels }))
    .put('/', echo())
    .post('/', echo({ security: [] }))
  const document = openapi(app, { ...options, securitySchemes })

  expect(document).toMatchObject({
    ...options,
    tags: [...options.tags, { name: 'b' }],
    components: { securitySchemes },
  })
  expect(document.paths['/'].get).toMatchObject({ operationId: 'one', ...labels })
  expect(Object.values(document.paths['/']).map(({ responses }) => 401 in responses)).toEqual([true, true, false])
  expect(await lint(document)).toEqual([])
})

describe('parameters', () => {
  const brief = (spec) => operationOf(spec).parameters.map(({ name, required }) => name + (required ? '' : '?'))
  const option = (type, entries) => v.object({ type: v.literal(type), ...entries })

  test.each([
    ['a default', v.object({ a: v.number(), b: v.optional(v.number(), 1) }), ['a', 'b?']],
    ['an optional whole', v.optional(Id), ['id?']],
    ['a named, lazy and checked object', v.lazy(() => v.pipe(Id, v.check(Boolean), v.title('Q'))), ['id']],
    ['an intersect', v.intersect([Id, v.object({ b: v.string() })]), ['id', 'b']],
    ['a variant', v.variant('type', [option('a', Id.entries), option('b', {})]), ['type', 'id?']],
    ['a record', v.record(v.string(), v.number()), ['query?']],
    ['a rest', v.objectWithRest({ query: v.string() }, v.string()), ['query', 'query_?']],
    ['zod', z.object({ a: z.number(), b: z.date().optional() }).meta({ id: 'Q' }), ['a', 'b?']],
  ])('come from %s', (_name, query, names) => {
    expect(brief({ query })).toEqual(names)
  })

  test('carry their own description, and leave no unused component', () => {
    const query = v.pipe(v.object({ a: v.pipe(v.string(), v.description('d')) }), v.title('Search'))
    const { paths, components } = openapi(new Hono().get('/', echo({ query })), { info })
    expect(paths['/'].get.parameters[0]).toMatchObject({ description: 'd', schema: { type: 'string' } })
    expect(components.schemas).not.toHaveProperty('Search')
  })

  test('have styles that the route reads', async () => {
    const ids = v.array(v.number())
    const query = v.object({ tags: v.nullish(v.array(v.string())), filter: Id, sort: v.array(Id) })
    const spec = { param: v.object({ p: ids }), query, header: v.object({ H: ids }), cookie: v.object({ c: ids }) }
    const app = new Hono().get('/:p', echo(spec))
    const { parameters } = openapi(app, { info }).paths['/{p}'].get
    expect(parameters.map(({ name, style, explode }) => `${name} ${style} ${explode}`)).toEqual([
      'p simple false',
      'tags form true',
      'filter deepObject true',
      'sort undefined undefined',
      'H simple false',
      'c form false',
    ])

    const headers = { h: '1,2', cookie: 'c=1,2' }
    const response = await app.request('/1,2?tags=a,b&tags=c&filter[id]=1&sort=[{"id":2}]', { headers })
    expect((await response.json()).data).toEqual({
      param: { p: [1, 2] },
      query: { tags: ['a,b', 'c'], filter: { id: 1 }, sort: [{ id: 2 }] },
      header: { H: [1, 2] },
      cookie: { c: [1, 2] },
    })
  })
})

describe('a request body', () => {
  const URLENCODED = 'application/x-www-form-urlencoded'
  const MULTIPART = 'multipart/form-data'

  test.each([
    ['JSON or a form', [jsonBody(Id), formBody(Id)], ['application/json', URLENCODED]],
    ['a form that needs files', formBody(v.object({ all: v.array(v.file()) })), [MULTIPART]],
    ['a form that needs a zod file', formBody(z.object({ one: z.file() })), [MULTIPART]],
    ['a form that may have a file', formBody(v.object({ one: v.optional(v.file()) })), [MULTIPART]],
    ['text', textBody(), ['text/plain', 'text/*']],
    ['bytes', bytesBody(), ['application/octet-stream', '*/*']],
    ['types of its own', bytesBody({ mediaTypes: ['image/png'] }), ['image/png']],
  ])('lists the media types of %s', (_name, body, types) => {
    const { required, content } = operationOf({ body }).requestBody
    expect([required, Object.keys(content)]).toEqual([true, types])
  })

  test('gives each media type the schema of the reader that gets it', () => {
    const { content } = operationOf({ body: [jsonBody(Id, { mediaTypes: ['text/plain'] }), textBody()] }).requestBody
    expect([content['text/plain'].schema.type, content['text/*'].schema.type]).toEqual(['object', 'string'])
  })

  test.each([
    v.optional(Id),
    v.nullishAsync(Id),
    z.object({}).optional(),
    z.number().default(1),
    v.unknown(),
    z.unknown(),
  ])('is required just where an empty one is refused (%#)', async (schema) => {
    const spec = { body: jsonBody(schema) }
    const { ok } = await new Hono().post('/', echo(spec)).request('/', { method: 'POST' })
    expect(operationOf(spec).requestBody.required).toBe(!ok)
  })

  test("has a form's objects as JSON", () => {
    const { content } = operationOf({ body: formBody(v.object({ owner: Id, tags: v.array(v.string()) })) }).requestBody
    expect(content[URLENCODED].encoding).toEqual({ owner: { contentType: 'application/json' } })
  })
})

test("a route's defaults count as its own", () => {
  const handle = configureRoute({ validationStatus: 422 })({ query: Id }, ({ reply }) => reply.ok())
  expect(Object.keys(openapi(new Hono().get('/', handle), { info }).paths['/'].get.responses)).toContain('422')
})
