import { Agent } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { onEachHost } from './support/host.ts'
import { openSocket, send } from './support/socket.ts'

const JSON_TYPE = { 'content-type': 'application/json' }
const GOOD = { method: 'POST', headers: JSON_TYPE, body: '{"text":"hi"}' }
const MIB = 2 ** 20

const REFUSALS = [
  { status: 413, path: '/echo', headers: JSON_TYPE, size: 3 * MIB },
  { status: 415, path: '/echo', headers: { 'content-type': 'text/plain' }, size: 100 },
  { status: 415, path: '/echo', headers: { 'content-type': 'text/plain' }, size: MIB / 2 },
  { status: 401, path: '/guarded', headers: JSON_TYPE, size: MIB / 2 },
  { status: 401, path: '/refuse-at-once', headers: JSON_TYPE, size: 3 * MIB },
].flatMap((refusal) => ['content-length', 'chunked'].map((framing) => ({ ...refusal, framing })))

onEachHost('refusals', {}, (host) => {
  describe.each(REFUSALS)('$status at $path for $size bytes, $framing', ({ status, path, headers, size, framing }) => {
    const body = Buffer.alloc(size, ' ')
    const isChunked = framing === 'chunked'

    test('reaches fetch(), whose next request succeeds', async () => {
      for (let round = 0; round < 5; round++) {
        const sent = isChunked ? new Blob([body]).stream() : body
        const refused = await host.fetch(path, { method: 'POST', headers, body: sent, duplex: 'half' })
        expect(await refused.json()).toMatchObject({ status })
        expect(await (await host.fetch('/echo', GOOD)).json()).toEqual({ data: { length: 13 } })
      }
    })

    test('reaches a pool of one connection, whose next request succeeds', async ({ onTestFinished }) => {
      const agent = new Agent({ keepAlive: true, maxSockets: 1 })
      onTestFinished(() => agent.destroy())
      const framed = isChunked ? { ...headers, 'transfer-encoding': 'chunked' } : headers
      for (let round = 0; round < 5; round++) {
        const refused = await send(host, path, { agent, method: 'POST', headers: framed, body })
        expect(JSON.parse(refused.text)).toMatchObject({ status })
        expect(await send(host, '/echo', { agent, ...GOOD })).toMatchObject({ status: 200 })
      }
    })
  })

  test.each(['content-length', 'chunked'])(
    'a slow client can finish a refused upload before it reads: %s',
    async (framing) => {
      const socket = await openSocket(host)
      const isChunked = framing === 'chunked'
      const length = isChunked ? { 'transfer-encoding': 'chunked' } : { 'content-length': 8 * MIB }
      await socket.head('POST /echo', { ...JSON_TYPE, ...length })
      for (let part = 0; part < 8; part++) {
        await socket.write(isChunked ? `100000\r\n${' '.repeat(MIB)}\r\n` : ' '.repeat(MIB))
        await sleep(150)
      }
      if (isChunked) await socket.write('0\r\n\r\n')
      expect(await socket.receives(/"status":413/)).toMatch(/^HTTP\/1.1 413/)
      socket.leave()
    },
  )

  test("a body past the runtime's own size limit gets the problem, not the runtime's answer", async () => {
    const socket = await openSocket(host)
    const size = 130 * MIB
    await socket.head('POST /echo', { ...JSON_TYPE, 'content-length': size })
    // wrangler dev reads a body to its end before it answers.
    if (host.name === 'wrangler') await socket.write(Buffer.alloc(size))
    expect(await socket.receives(/"status":413/)).toContain('application/problem+json')
    socket.leave()
  })

  test.each([
    ['content-length', { 'content-length': 100 }, '{"text"'],
    ['chunked', { 'transfer-encoding': 'chunked' }, '7\r\n{"text"\r\n'],
  ])('a body that stalls gets 408 after bodyTimeoutMs: %s', async (_, length, start) => {
    const socket = await openSocket(host)
    await socket.head('POST /impatient', { ...JSON_TYPE, ...length })
    await socket.write(start)
    expect(await socket.receives(/"status":408/)).toMatch(/^HTTP\/1.1 408/)
    // The others ask the client to close it.
    if (['node', 'bun'].includes(host.adapter)) await socket.closed()
    socket.leave()
    expect((await host.fetch('/echo', GOOD)).status).toBe(200)
  })

  test.runIf(host.adapter === 'node')(
    "the connection goes on after Hono's bodyLimit has given up on a body",
    async () => {
      const socket = await openSocket(host)
      await socket.head('POST /hono-limit', { ...JSON_TYPE, 'transfer-encoding': 'chunked' })
      await socket.write(`100000\r\n${' '.repeat(MIB)}\r\n0\r\n\r\n`)
      await socket.head('GET /ok')
      expect(await socket.receives(/"data"/)).toMatch(/^HTTP\/1.1 413/)
      socket.leave()
    },
  )

  // Workers forbids reading a request after its answer.
  test.skipIf(host.name === 'wrangler').each(['itself', 'clone'])(
    'a body that waitUntil work reads after the answer is never cut short unnoticed: %s',
    async (way) => {
      const socket = await openSocket(host)
      await socket.head(`POST /read-later/${way}/${way}`, { 'content-length': 4 })
      await socket.write('ab')
      await socket.receives(/accepted/)
      await socket.write('cd')
      // Deno 2.5 ends such a read only with the connection's next event.
      if (host.name === 'deno-2.5') await socket.head('GET /ok')
      expect(['abcd', 'failed']).toContain((await host.line({ id: way })).text)
      socket.leave()
    },
  )
})
