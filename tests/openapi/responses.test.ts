import { install, route } from '@fetchsuite/adapters/hono'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { cursorMeta, cursorOf, defineProblem, jsonBody, pageMeta, pageOf } from '@fetchsuite/core'
import { readEvents } from '@fetchsuite/core/client'
import { checkPreconditions, conditional, PreconditionFailed, PreconditionRequired } from '@fetchsuite/core/conditional'
import { ndjson, sse } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import { bearerAuth } from 'hono/bearer-auth'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { errorsOf, expectDescribed, info, lint } from './contract.ts'

const logger = { info() {}, warn() {}, error() {} }
const Item = v.pipe(v.object({ id: v.number(), at: v.date() }), v.title('Item'))
const item = { id: 1, at: new Date(0), secret: 'x' }
const Taken = defineProblem('taken', { status: 409, title: 'Taken', description: 'Somebody has it.' })
const Locked = defineProblem('locked', { status: 409, title: 'Locked', extensions: z.object({ until: z.date() }) })
const Down = defineProblem('down', { status: 503, title: 'Down', extensions: v.object({ title: v.number() }) })

/** One route, whose every answer is held to its operation. */
function serve(spec, handle = ({ reply }) => reply.ok(item), { method = 'get', before = [] } = {}) {
  const app = new Hono().on(method, '/', ...before, route({ logger, responses: { 200: Item }, ...spec }, handle))
  install(app, { logger })
  const document = openapi(app, { info, securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } })
  const operation = document.paths['/'][method]
  const send = (init?, url = '/') => app.request(url, { method: method.toUpperCase(), ...init })
  const expectStatus = async (status, init?, url?) => {
    const response = await send(init, url)
    expect(response.status).toBe(status)
    return expectDescribed(document, operation, response)
  }
  const admits = (status, value) =>
    !errorsOf(document, Object.values(operation.responses[status].content)[0].schema, value).length
  return { document, operation, send, expectStatus, admits, statuses: Object.keys(operation.responses) }
}

describe.each(['data', 'status', 'none'])('with the %s envelope', (envelope) => {
  test.each([
    ['one item', Item, ({ reply }) => reply.ok(item, { meta: { source: 'cache' } })],
    ['no item', v.optional(Item), ({ reply }) => reply.ok()],
    ['a page', pageOf(Item), ({ reply }) => reply.page([item], pageMeta({ page: 1, pageSize: 1, totalItems: 0 }))],
    ['a cursor', cursorOf(Item), ({ reply }) => reply.page([item], cursorMeta({ nextCursor: 'a' }))],
  ])('%s is described, and nothing else is', async (_name, declared, handle) => {
    const { expectStatus, admits } = serve({ envelope, responses: { 200: declared } }, handle)
    const body = await expectStatus(200)
    expect(admits(200, envelope === 'none' ? { data: body } : { ...body, data: [{}] })).toBe(false)
  })
})

test('a list must have its meta, and has a Link', () => {
  const { admits, operation } = serve({ responses: { 200: pageOf(Item) } })
  expect([admits(200, { data: [] }), admits(200, { data: [], meta: cursorMeta() })]).toEqual([false, false])
  expect(operation.responses[200].headers).toHaveProperty('Link')
})

test.each([
  ['nothing', {}, '200 500'],
  ['no responses', { responses: undefined }, '500 2XX'],
  ['a query', { query: Item }, '200 400 500'],
  ['a query and 422', { query: Item, validationStatus: 422 }, '200 400 422 500'],
  ['a body', { body: jsonBody() }, '200 400 408 413 415 500'],
  ['a signature', { body: jsonBody({ verify: () => true }) }, '200 400 401 408 413 415 500'],
  ['problems', { problems: [Taken, Locked, Taken, Down], responses: { 201: Item, 204: null } }, '201 204 409 500 503'],
])('a route that declares %s lists just the statuses that apply', (_name, spec, statuses) => {
  expect(serve(spec).statuses.join(' ')).toBe(statuses)
})

describe.each([{}, { validationStatus: 422, problemBaseUrl: 'https://api.test/' }])('with %j', (options) => {
  test('each built-in problem is described', async () => {
    const verify = (_bytes, request) => !request.headers.has('forged')
    const body = jsonBody(v.array(v.number()), { verify })
    const limits = { maxBytes: 20, maxErrors: 1, bodyTimeoutMs: 20 }
    const spec = { ...options, query: v.object({ n: v.optional(v.number()) }), body }
    const { expectStatus, admits } = serve({ ...spec, limits: { ...limits, bodyTimeoutMs: 60_000 } }, () => item.a.b, {
      method: 'post',
    })
    const json = (text, headers?) => ({
      body: text,
      duplex: 'half',
      headers: { 'content-type': 'application/json', ...headers },
    })

    const invalid = await expectStatus(options.validationStatus ?? 400, json('["a","b"]'))
    expect([invalid.truncated, admits(invalid.status, { ...invalid, errors: undefined })]).toEqual([true, false])
    await expectStatus(400, json('{'))
    await expectStatus(400, json('{'), '/?n=x')
    await expectStatus(401, json('[]', { forged: '1' }))
    await expectStatus(413, json(' '.repeat(21)))
    await expectStatus(415, { body: 'text' })
    await expectStatus(500, json('[]'))
    await serve({ ...spec, limits }, undefined, { method: 'post' }).expectStatus(408, json(new ReadableStream()))
  })

  test.each([Taken(), Locked({ extensions: { until: new Date() } }), Down({ extensions: { title: 1 } })])(
    'the declared problem $title is described',
    async (thrown) => {
      const { expectStatus, admits } = serve({ ...options, problems: [Taken, Locked, Down] }, () =>
        Promise.reject(thrown),
      )
      const problem = await expectStatus(thrown.status)
      expect(admits(thrown.status, { ...problem, type: '/errors/other' })).toBe(false)
      expect(admits(thrown.status, { ...problem, until: undefined, requestId: undefined })).toBe(
        thrown.title === 'Taken',
      )
    },
  )
})

test("a secured route lists what Hono's bearerAuth answers", async () => {
  const { expectStatus } = serve({ security: [{ bearer: [] }] }, undefined, { before: [bearerAuth({ token: 'a' })] })
  await expectStatus(401)
  await expectStatus(400, { headers: { authorization: 'Bearer a b' } })
})

test('data and a problem can share a status', async () => {
  const { operation, expectStatus } = serve({ responses: { 409: Item }, problems: [Taken] }, ({ reply }) =>
    reply.send(409, item),
  )
  await expectStatus(409)
  expect(Object.keys(operation.responses[409].content)).toEqual(['application/json', 'application/problem+json'])
  expect(operation.responses[409].description).toContain('Somebody has it.')
})

describe('conditional requests', () => {
  const names = ({ parameters }) => parameters.map(({ name }) => name)

  test('a read that declares 304 has validators', async () => {
    const { operation, expectStatus } = serve({ responses: { 200: Item, 304: null } }, ({ request, reply }) =>
      conditional(request, reply.ok(item), { etag: 1 }),
    )
    await expectStatus(304, { headers: { 'if-none-match': '"1"' } })
    await expectStatus(412, { headers: { 'if-match': '"2"' } })
    expect(names(operation)).toEqual(['If-None-Match', 'If-Modified-Since'])
    for (const status of [200, 304]) expect(operation.responses[status].headers).toHaveProperty('ETag')
  })

  test('a write that lists 412 takes preconditions, each once', async () => {
    const spec = {
      header: v.object({ 'if-match': v.optional(v.string()) }),
      problems: [PreconditionFailed, PreconditionRequired],
    }
    const { operation, expectStatus } = serve(
      spec,
      ({ request }) => checkPreconditions(request, { etag: 1 }, { required: true }),
      { method: 'put' },
    )
    await expectStatus(428)
    await expectStatus(412, { headers: { 'if-match': '"2"' } })
    expect(names(operation)).toEqual(['if-match', 'If-None-Match', 'If-Unmodified-Since'])
  })
})

describe('a stream is described by its records, the last of a failed one too', () => {
  const failing =
    (first) =>
    ({ reply }) =>
      reply.stream(async function* () {
        yield first
        throw new Error('lost')
      })

  test('as NDJSON', async () => {
    const { document, expectStatus, admits } = serve({ responses: { 200: ndjson(Item) } }, failing(item))
    expect(await expectStatus(200)).toHaveProperty('$problem')
    expect(admits(200, { id: 1 })).toBe(false)
    expect(await lint(document)).toEqual([])
  })

  test('as events of plain text', async () => {
    const { operation, send, admits } = serve(
      { responses: { 200: sse(v.string(), { format: 'text' }) } },
      failing({ data: '<b>' }),
    )
    const { value: first } = await readEvents(await send()).next()
    expect([first.data, admits(200, first)]).toEqual(['<b>', true])
    expect(operation.responses[200].content['text/event-stream'].schema.description).toContain('as plain text')
  })

  test('as events', async () => {
    const { document, operation, send, admits } = serve(
      { responses: { 200: sse(Item) } },
      failing({ id: 1, data: item }),
    )
    const events = readEvents(await send())
    const { value: first } = await events.next()
    const { problem } = await events.next().catch((error) => error)
    const records = [first, { event: 'problem', data: problem }, { data: problem }]
    expect(records.map((record) => admits(200, record))).toEqual([true, true, false])
    expect(operation.parameters).toMatchObject([{ name: 'Last-Event-ID', in: 'header' }])
    expect(await lint(document)).toEqual([])
  })
})
