import { install, route } from '@fetchsuite/adapters/hono'
import { createClient } from '@fetchsuite/adapters/hono/client'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { formBody, jsonBody, response } from '@fetchsuite/core'
import { byContent, download, streamBody } from '@fetchsuite/core/files'
import { bearer } from '@fetchsuite/core/guard'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { info, lint } from '../openapi/contract.ts'

const logger = { info() {}, warn() {}, error() {} }
const body = streamBody({ maxBytes: 10 })
const BINARY = { schema: expect.objectContaining({ type: 'string', format: 'binary' }) }
const echo = async ({ body, reply }) => reply.ok(await new Response(body.stream).text())
const put = (app, content, headers = {}) => app.request('/', { method: 'PUT', body: content, headers, duplex: 'half' })
const reading = (read) => async (c, next) => read(c).then(next)

describe('streamBody in Hono', () => {
  test.each([
    ['c.req.text()', reading((c) => c.req.text())],
    ['c.req.arrayBuffer()', reading((c) => c.req.arrayBuffer())],
    ['a clone', reading((c) => c.req.raw.clone().text())],
    ['bodyLimit', bodyLimit({ maxSize: 100 })],
  ])('gets the whole body, within its limit, after middleware has used %s', async (_title, middleware) => {
    const app = new Hono().put('/', middleware, route({ body }, echo))
    expect(await (await put(app, 'content')).json()).toEqual({ data: 'content' })
    expect((await put(app, 'too much content')).status).toBe(413)
  })

  test('never takes a body that middleware has used up for an empty one', async () => {
    const app = new Hono().put(
      '/',
      reading((c) => c.req.raw.text()),
      route({ body, logger }, echo),
    )
    expect((await put(app, 'content')).status).toBe(500)
  })

  test("answers for a failed stream itself, in spite of the app's onError and the handler's own response", async () => {
    const swallow = ({ body }, c) => body.stream.pipeTo(new WritableStream()).catch(() => c.text('saved'))
    const app = new Hono().put('/', route({ body }, swallow)).onError((_error, c) => c.text('oops', 500))
    expect((await put(app, 'too much content')).status).toBe(413)
  })

  test('is not read before the guards have passed', async () => {
    const pull = vi.fn()
    const content = new ReadableStream({ pull }, { highWaterMark: 0 })
    const spec = { guards: { user: bearer({}, () => false) }, body: streamBody({ maxBytes: 10, fileType: byContent }) }
    expect([(await put(new Hono().put('/', route(spec, echo)), content)).status, pull.mock.calls]).toEqual([401, []])
  })

  test('takes a file from the client, and gives one back', async () => {
    const app = new Hono().put(
      '/',
      route({ body, responses: { 200: download('text/*') } }, ({ body, reply }, c) => {
        c.header('Cache-Control', 'private')
        return reply.download(body.stream, { name: 'a.csv', type: body.type })
      }),
    )
    const client = createClient('http://localhost', { fetch: app.request })
    const answer = await client.index.$put({}, { init: { body: new Blob(['a,b'], { type: 'text/csv' }) } })
    const file = await answer.blob()
    expect([file.type, await file.text(), answer.headers.get('cache-control')]).toEqual(['text/csv', 'a,b', 'private'])
  })
})

describe('the document', () => {
  const app = new Hono()
  install(app)
  const images = streamBody({ maxBytes: 5000, mediaTypes: ['image/png', 'image/jpeg'], fileType: byContent })
  const specs = {
    any: { body, responses: { 200: download() } },
    images: { body: [images, jsonBody(v.string())], responses: { 200: download('image/png', 'application/pdf') } },
    form: {
      body: formBody(v.object({ f: v.file() }), { fileType: byContent }),
      responses: {
        201: response(download('text/csv'), { description: 'A report', headers: v.object({ N: v.number() }) }),
      },
    },
  }
  for (const [name, spec] of Object.entries(specs)) app.put(`/${name}`, route(spec, echo))
  const document = openapi(app, { info })
  const operation = (name) => document.paths[`/${name}`].put

  test('describes an upload as binary, with its limit and its problems', () => {
    expect(operation('any').requestBody.content).toEqual({ 'application/octet-stream': BINARY, '*/*': BINARY })
    expect(operation('images').requestBody).toEqual({
      required: true,
      description: expect.stringMatching(/5000 bytes.*content/),
      content: { 'image/png': BINARY, 'image/jpeg': BINARY, 'application/json': { schema: { type: 'string' } } },
    })
    expect(Object.keys(operation('any').responses)).toEqual(['200', '400', '408', '413', '415', '500'])
  })

  test("says that a form's files are judged by their content", () => {
    expect(operation('form').requestBody.description).toMatch(/from its content/)
  })

  test('describes a download as binary, with no envelope', () => {
    expect(operation('images').responses[200].content).toEqual({ 'image/png': BINARY, 'application/pdf': BINARY })
    const { description, headers, content } = operation('form').responses[201]
    expect([description, Object.keys(headers), content]).toEqual([
      'A report',
      ['Content-Disposition', 'N'],
      { 'text/csv': BINARY },
    ])
  })

  test('lists ranges for a GET, and not for a write', () => {
    const reading = openapi(new Hono().get('/', route({ responses: specs.any.responses }, echo)), { info })
    const { parameters, responses } = reading.paths['/'].get
    expect(parameters.map(({ name }) => name)).toEqual(['Range', 'If-Range'])
    expect([206, 416].map((status) => 'Content-Range' in responses[status].headers)).toEqual([true, true])
    expect(operation('any').responses[206]).toBeUndefined()
  })

  test('passes the linter', async () => {
    expect(await lint(document)).toEqual([])
  })
})
