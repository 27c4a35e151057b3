import { gunzipSync, gzipSync } from 'node:zlib'
import { clientAddress, install, route } from '@fetchsuite/adapters/hono'
import { lambda } from '@fetchsuite/adapters/lambda'
import { bytesBody, formBody, jsonBody } from '@fetchsuite/core'
import { ndjson } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import * as v from 'valibot'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { SOURCES } from './support/lambda-events.ts'
import { FILE, startUpstream } from './support/upstream.ts'

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))
const COOKIES = ['a=1; Expires=Wed, 21 Oct 2037 07:28:00 GMT', 'b=2']
const Note = v.object({ text: v.string() })
const typed = (type) => [['Content-Type', type]]
const mirror = ({ request, reply, ...input }) => reply.ok(input)

const app = new Hono()
install(app)
app.get('/query', route({ query: v.object({ tag: v.array(v.string()), q: v.optional(v.string()) }) }, mirror))
app.get('/names/:name', route({ param: v.object({ name: v.string() }), query: v.object({ n: v.number() }) }, mirror))
app.get('/cookies', route({ cookie: v.object({ a: v.number(), b: v.string() }) }, mirror))
app.post('/notes', route({ body: [jsonBody(Note), formBody(Note)] }, mirror))
app.post(
  '/bytes',
  route({ body: bytesBody() }, ({ body }) => new Response(body, { headers: typed('image/png') })),
)
app.get(
  '/lines',
  route({ responses: { 200: ndjson(v.string()) } }, ({ reply }) =>
    reply.stream(async function* () {
      yield* ['ä', 'b']
    }),
  ),
)
app.get('/context', (c) =>
  c.json({ env: c.env, address: clientAddress(c), url: c.req.url, tag: c.req.header('x-tag') }),
)

const spyLogger = () => ({ info: vi.fn(), warn: vi.fn(), error: vi.fn() })

describe.each(Object.entries(SOURCES))('lambda behind %s', (source, eventFor) => {
  const invoke = (target, init, options) => lambda(app, options)(eventFor(target, init))
  const bodyOf = async (...args) => JSON.parse((await invoke(...args)).body)
  const resultOf = (response, init) => lambda(() => response)(eventFor('/', init))

  test('a repeated query key keeps each value, commas and escapes included', async () => {
    const { data } = await bodyOf('/query?tag=a,b&tag=c%26d%23&q=1%2B1+%C3%A4%25')
    expect(data.query).toEqual({ tag: ['a,b', 'c&d#'], q: '1+1 ä%' })
  })

  test.each(['Ada Lovelace', 'ä€', '100%', 'why?', '#1'])('the path value %s arrives whole', async (name) => {
    const { data } = await bodyOf(`/names/${encodeURIComponent(name)}?n=1`)
    expect(data).toEqual({ param: { name }, query: { n: 1 } })
  })

  test.each([[['a=1; b=x,y']], [['a=1', 'b=x,y']]])('the cookies of %j arrive apart', async (lines) => {
    const { data } = await bodyOf('/cookies', { headers: lines.map((line) => ['Cookie', line]) })
    expect(data.cookie).toEqual({ a: 1, b: 'x,y' })
  })

  test('a repeated header keeps each value, and text beyond Latin-1 arrives as its bytes', async () => {
    const { tag } = await bodyOf('/context', { headers: ['a', '€'].map((value) => ['X-Tag', value]) })
    expect(Buffer.from(tag, 'latin1').toString()).toMatch(/^a, ?€$/)
  })

  test.each([
    ['JSON as text', typed('application/json'), '{"text":"ä€"}'],
    ['JSON in base64', typed('application/json'), Buffer.from('{"text":"ä€"}')],
    ['a form in base64', typed('application/x-www-form-urlencoded'), Buffer.from('text=%C3%A4%E2%82%AC')],
    ['gzipped JSON', [...typed('application/json'), ['Content-Encoding', 'gzip']], gzipSync('{"text":"ä€"}')],
  ])('reads %s', async (_, headers, body) => {
    expect(await bodyOf('/notes', { method: 'POST', headers, body })).toEqual({ data: { body: { text: 'ä€' } } })
  })

  test('every byte survives the way in and the way out', async () => {
    const result = await invoke('/bytes', {
      method: 'POST',
      headers: typed('application/octet-stream'),
      body: EVERY_BYTE,
    })
    expect(result).toMatchObject({ statusCode: 200, isBase64Encoded: true, body: EVERY_BYTE.toString('base64') })
  })

  test.each([
    [400, '/notes', { method: 'POST', headers: typed('application/json') }],
    [413, '/notes', { method: 'POST', headers: typed('application/json'), body: ' '.repeat(2 ** 20 + 1) }],
    [415, '/notes', { method: 'POST', body: '{}' }],
    [404, '/missing', {}],
    [405, '/notes', {}],
    [400, '/notes', { method: 'TRACE' }],
  ])('a %i at %s is a problem, as text', async (status, path, init) => {
    const { body, ...result } = await invoke(path, init)
    const headers = { 'content-type': 'application/problem+json' }
    expect(result).toMatchObject({ statusCode: status, headers, isBase64Encoded: false })
    expect(JSON.parse(body).status).toBe(status)
  })

  test('NDJSON is sent whole, as text', async () => {
    expect(await invoke('/lines')).toMatchObject({ body: '"ä"\n"b"\n', isBase64Encoded: false })
  })

  test.each([
    ...['yaml', 'x-yaml', 'openapi+yaml', 'jsonl', 'jsonlines', 'x-jsonlines', 'json-seq', 'toml'].map((type) => [
      type,
      false,
    ]),
    ['vnd.own; charset=utf-8', false],
    ['octet-stream', true],
    ['octet-stream; charset=binary', true],
  ])('application/%s is sent in base64: %s', async (type, isBase64Encoded) => {
    const result = await resultOf(new Response('a: ä', { headers: typed(`application/${type}`) }))
    expect(result).toMatchObject({ isBase64Encoded, body: isBase64Encoded ? 'YTogw6Q=' : 'a: ä' })
  })

  test('text that is compressed or not UTF-8 is sent in base64', async () => {
    const zipped = await resultOf(
      new Response(gzipSync('a'), { headers: [...typed('text/plain'), ['content-encoding', 'gzip']] }),
    )
    expect(String(gunzipSync(Buffer.from(zipped.body, 'base64')))).toBe('a')
    const latin1 = await resultOf(new Response(Uint8Array.of(0xe4), { headers: typed('text/csv; charset=latin1') }))
    expect(latin1).toMatchObject({ body: '5A==', isBase64Encoded: true })
  })

  test('several cookies go where the format wants them', async () => {
    const result = await resultOf(
      new Response(null, { status: 204, headers: COOKIES.map((one) => ['set-cookie', one]) }),
    )
    const cookies = source.includes('1.0') ? { multiValueHeaders: { 'set-cookie': COOKIES } } : { cookies: COOKIES }
    expect(result).toEqual({ statusCode: 204, headers: {}, body: '', isBase64Encoded: false, ...cookies })
  })

  test('HEAD has the headers and no body', async () => {
    const result = await resultOf(new Response(new ReadableStream(), { headers: typed('text/plain') }), {
      method: 'HEAD',
    })
    expect(result).toMatchObject({ statusCode: 200, headers: { 'content-type': 'text/plain' }, body: '' })
  })

  test('a compressed response from fetch() passes through whole', async () => {
    const upstream = await startUpstream()
    onTestFinished(upstream.stop)
    const result = await resultOf(fetch(`${upstream.url}/file/gzip`))
    expect(result.body === FILE).toBe(true)
    expect(Object.keys(result.headers).sort()).toEqual(['content-type', 'date', 'x-upstream'])
  })

  test.each([
    [undefined, '192.0.2.10', /^https:\/\/abc123\./],
    [true, '203.0.113.7', /^https:\/\/api\.example\/context$/],
    [2, '198.51.100.1', /^https:\/\/api\.example\/context$/],
  ])('with trustProxy %s the client is %s', async (trustProxy, address, url) => {
    const forwarded = { 'X-Forwarded-For': '10.0.0.1, 198.51.100.1, 203.0.113.7', 'X-Forwarded-Host': 'api.example' }
    const options = { trustProxy, env: { stage: 'test' } }
    expect(await bodyOf('/context', { headers: Object.entries(forwarded) }, options)).toEqual({
      env: { stage: 'test' },
      address,
      url: expect.stringMatching(url),
    })
  })
})

describe('an invocation', () => {
  const event = SOURCES['a function URL']('/')
  const leaving = (work) => (_request, _env, ctx) => {
    ctx.waitUntil(work(ctx))
    return new Response('done')
  }
  const later = () => new Promise((resolve) => setTimeout(resolve, 20))

  test('ends only after its waitUntil work, and the work which that adds', async () => {
    const finish = vi.fn()
    await lambda(leaving((ctx) => later().then(() => ctx.waitUntil(later().then(finish)))))(event)
    expect(finish).toHaveBeenCalledOnce()
  })

  test('logs a rejected waitUntil, and still answers', async () => {
    const logger = spyLogger()
    const result = await lambda(
      leaving(() => Promise.reject(new Error('lost'))),
      { logger },
    )(event)
    expect(result.body).toBe('done')
    expect(logger.error.mock.calls).toMatchObject([[{ err: { message: 'lost' } }, 'waitUntil work failed']])
  })

  test("answers before the function's time is up, with work that does not end", async () => {
    const logger = spyLogger()
    const handler = lambda(
      leaving(() => new Promise(() => {})),
      { logger },
    )
    expect((await handler(event, { getRemainingTimeInMillis: () => 250 })).body).toBe('done')
    expect(logger.warn).toHaveBeenCalledOnce()
  })

  test.each([
    ['an app that throws', () => Promise.reject(new Error('secret'))],
    [
      'a body that fails',
      () => new Response(new ReadableStream({ pull: (stream) => stream.error(new Error('secret')) })),
    ],
  ])('gives a silent, logged 500 for %s', async (_, failing) => {
    const logger = spyLogger()
    const { statusCode, body } = await lambda(failing, { logger })(event)
    expect([statusCode, body.includes('secret')]).toEqual([500, false])
    expect(logger.error.mock.calls).toMatchObject([[{ requestId: JSON.parse(body).requestId }, expect.any(String)]])
  })

  test('refuses an event that is no HTTP request', async () => {
    await expect(lambda(app)({ Records: [] })).rejects.toThrow('API Gateway or a function URL')
  })
})
