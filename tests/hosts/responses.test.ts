import { brotliDecompressSync, gunzipSync, inflateSync, zstdDecompressSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { onEachHost } from './support/host.ts'
import { echoOf, openSocket, send } from './support/socket.ts'
import { codingsIn, FILE } from './support/upstream.ts'

const DECODERS = { gzip: gunzipSync, deflate: inflateSync, br: brotliDecompressSync, zstd: zstdDecompressSync }
const decoded = ({ headers, bytes }) =>
  String(
    codingsIn(headers['content-encoding'] ?? '').reduceRight((body, name) => DECODERS[name]?.(body) ?? body, bytes),
  )
const cookieNames = ({ headers }) => headers['set-cookie'].map((cookie) => cookie.split('=')[0]).sort()

onEachHost('responses', {}, (host) => {
  test.each(['/ok', '/wrapped/ok', '/bare/ok', '/cookies', '/teapot', '/missing', '/redirect', '/relay/identity'])(
    'HEAD mirrors GET at %s',
    async (path) => {
      const headers = { 'x-request-id': 'same' }
      const get = await send(host, path, { headers })
      const head = await send(host, path, { headers, method: 'HEAD' })
      const meaning = ({ date, 'content-length': _length, 'transfer-encoding': _coding, ...rest }) =>
        // Deno 2.5 adds a Vary of its own, by what it knows of the body.
        host.name === 'deno-2.5' ? { ...rest, vary: undefined } : rest
      expect(head.status).toBe(get.status)
      expect(meaning(head.headers)).toEqual(meaning(get.headers))
      // RFC 9110 section 8.6: the length may be left out, but must not be another.
      expect([undefined, String(get.bytes.length)]).toContain(head.headers['content-length'])
    },
  )

  test('HEAD sends no body, not even an endless one, and its connection can be used again', async () => {
    const socket = await openSocket(host)
    await socket.head('HEAD /bare/endless')
    await socket.receives(/\r\n\r\n/)
    await socket.head('GET /ok')
    const [, afterHead] = (await socket.receives(/"data"/)).split('\r\n\r\n')
    expect(afterHead).toMatch(/^HTTP\/1.1 200/)
    socket.leave()
  })

  test.each([
    ['/cookies', ['a', 'b', 'context']],
    ['/wrapped/cookies', ['a', 'after', 'b', 'before', 'context']],
    ['/wrapped/teapot', ['after', 'before', 'own']],
    ['/wrapped/relay/identity', ['after', 'before', 'stream', 'up']],
  ])('every Set-Cookie at %s is sent once, on a line of its own', async (path, names) => {
    expect(cookieNames(await send(host, path))).toEqual(names)
  })

  test.each([
    ['GET', '/ok', 200],
    ['GET', '/redirect', 307],
    ['GET', '/relay/identity', 203],
    ['GET', '/text/reply', 400],
    ['GET', '/missing', 404],
    ['DELETE', '/ok', 405],
    ['POST', '/echo', 400],
    ['GET', '/teapot', 418],
    ['GET', '/crash', 500],
  ])("middleware's headers reach %s %s, a %i", async (method, path, status) => {
    const headers = { origin: 'https://example.com', 'x-request-id': 'given' }
    expect(await send(host, `/wrapped${path}`, { method, headers })).toMatchObject({
      status,
      headers: { 'access-control-allow-origin': '*', 'x-request-id': 'given' },
    })
  })

  describe.each(['', '/wrapped'])('under "%s"', (prefix) => {
    test.each(['identity', ...Object.keys(DECODERS)])(
      'a response from fetch() passes through whole: %s',
      async (coding) => {
        const answer = await send(host, `${prefix}/relay/${coding}`, { headers: { 'accept-encoding': coding } })
        expect(answer).toMatchObject({ status: 203, headers: { 'content-type': 'text/x-file', 'x-upstream': 'yes' } })
        expect(cookieNames(answer)).toEqual(expect.arrayContaining(['stream', 'up']))
        expect(decoded(answer) === FILE).toBe(true)
        expect(answer.headers['keep-alive']).not.toBe('timeout=1234')
      },
    )

    test.each(['return-fetch', 'hono-proxy'])('a compressed response passes through whole: %s', async (path) => {
      expect(decoded(await send(host, `${prefix}/${path}`)) === FILE).toBe(true)
    })

    test('Response.redirect() passes through whole', async () => {
      expect(await send(host, `${prefix}/redirect`)).toMatchObject({
        status: 307,
        headers: { location: 'https://example.com/next?a=1' },
        text: '',
      })
    })

    test.each([
      ['reply', 201],
      ['problem', 429],
      ['response', 500],
      ['redirect', 500],
    ])('a line break in a header set by %s adds no header', async (way, status) => {
      for (const lineBreak of ['\r\n', '\n', '\r']) {
        const answer = await send(host, `${prefix}/text/${way}?text=${encodeURIComponent(`/a${lineBreak}x-added: 1`)}`)
        expect(answer.status).toBe(status)
        expect(answer.headers).not.toHaveProperty('x-added')
      }
    })
  })

  // The proxy in wrangler dev has rules of its own for these.
  test.skipIf(host.name === 'wrangler').each(['GZIP', 'x-gzip', 'gzip,br', 'gzip,zstd', 'gzip,identity', 'gzip,other'])(
    'a relayed body keeps its Content-Encoding unless it was decoded: %s',
    async (codings) => expect(decoded(await send(host, `/relay/${codings}`)) === FILE).toBe(true),
  )

  test('a relayed range keeps its Content-Encoding unless it was decoded', async () => {
    expect(decoded(await send(host, '/relay-range')) === FILE).toBe(true)
  })

  test.each(['/tagged', '/compressed/tagged'])('the ETag that a client reads at %s passes If-Match', async (path) => {
    const { headers } = await send(host, path, { headers: { 'accept-encoding': 'gzip' } })
    expect((await send(host, path, { method: 'PUT', headers: { 'if-match': headers.etag } })).status).toBe(204)
  })

  test.runIf(['deno', 'wrangler'].includes(host.adapter)).each(['/socket', '/wrapped/socket'])(
    'reply.raw passes on the upgrade to a WebSocket at %s, and the server lives on',
    async (path) => {
      expect(await echoOf(host.url + path, 'hello')).toBe('hello')
      expect((await send(host, '/ok')).status).toBe(200)
    },
  )

  test('an app with no framework can return a compressed response from fetch()', async () => {
    expect(decoded(await send(host, '/bare/relay')) === FILE).toBe(true)
  })

  test.each(['throws', 'rejects', 'forgets'])('an app that %s gives a silent, logged 500', async (way) => {
    const response = await host.fetch(`/bare/${way}`)
    const problem = await response.json()
    expect(response.headers.get('content-type')).toBe('application/problem+json')
    expect(problem).toMatchObject({ status: 500, requestId: expect.any(String) })
    expect(JSON.stringify(problem)).not.toContain('secret')
    expect(await host.line({ requestId: problem.requestId })).toMatchObject({ level: 'error', err: expect.any(Object) })
  })

  test('a problem that escapes the app is sent as it is', async () => {
    expect(await (await host.fetch('/bare/refuses')).json()).toMatchObject({ status: 401, detail: 'Sign in first.' })
  })

  test('instanceof, new Request(request) and fetch() keep working for other libraries', async () => {
    const init = { method: 'POST', headers: { 'content-type': 'text/x-note' }, body: 'a note' }
    expect(await (await host.fetch('/globals', init)).json()).toEqual({
      areResponses: true,
      areRequests: true,
      copy: { method: 'POST', type: 'text/x-note', body: 'a note' },
      forwarded: 'a note',
    })
    expect(await (await host.fetch('/forward', init)).text()).toBe('a note')
  })

  // wrangler dev fails on these before the Worker is called.
  test.skipIf(host.name === 'wrangler').each(['a b', 'a/b', '[', ''])(
    'the Host header "%s" causes no 5xx',
    async (name) => {
      const socket = await openSocket(host)
      await socket.head('GET /ok', { host: name })
      expect(await socket.receives(/\r\n\r\n/)).toMatch(/^HTTP\/1.1 [24]/)
      socket.leave()
    },
  )

  test.runIf(host.adapter === 'node')('a Host header that makes no URL is a logged problem', async () => {
    const { text } = await send(host, '/bad-host?secret=1', { method: 'DELETE', headers: { host: 'a b' } })
    expect(JSON.parse(text)).toMatchObject({ status: 400, instance: '/bad-host' })
    expect(await host.line({ path: '/bad-host' })).toMatchObject({ level: 'warn', method: 'DELETE', status: 400 })
  })
})
