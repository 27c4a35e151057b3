import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { prepare } from '../../bench/runtimes.ts'
import { ourHost, RUNTIME_NAMES } from '../../bench/subjects.ts'
import { adapterOf, RUN } from '../hosts/support/commands.ts'
import { openSocket, send } from '../hosts/support/socket.ts'
import { until } from '../hosts/support/until.ts'
import { startServer } from '../support/server.ts'

const CHUNKED = { 'transfer-encoding': 'chunked' }
const chunk = (size) => `${size.toString(16)}\r\n${'x'.repeat(size)}\r\n`

describe.each([...RUNTIME_NAMES, 'node-22', 'deno-2.5'])('on %s', (host) => {
  const runtime = adapterOf(host)
  let server = null
  beforeAll(async () => {
    const entry = ourHost(join(import.meta.dirname, 'app.ts'))
    const command = await prepare({ name: 'files', entry }, runtime)
    server = await startServer((port) => (host === runtime ? command(port) : command(port).with(0, RUN[host][0])))
  })
  afterAll(() => server?.stop())

  const becomes = (name, outcome) =>
    until(async () => (await (await fetch(`${server.url}/outcomes`)).json())[name] === outcome, `${name}: ${outcome}`)

  async function begin(path, headers) {
    const socket = await openSocket(server)
    await socket.head(`POST ${path}`, headers)
    return socket
  }

  describe('an upload', () => {
    const body = Buffer.alloc(20e6, 'x')

    test.each([
      ['with a length', body, {}],
      ['in chunks', body, CHUNKED],
      ['in gzip', gzipSync(body), { 'content-encoding': 'gzip' }],
    ])('%s arrives whole', async (_title, body, headers) => {
      expect((await send(server, '/large/whole', { method: 'POST', body, headers })).text).toBe('{"data":20000000}')
    })

    test('that states too great a length is 413 before any of it is sent', async () => {
      const socket = await begin('/small/stated', { 'content-length': 1001 })
      expect(await socket.receives(/1000 bytes/)).toMatch(/^HTTP\/1.1 413/)
      await becomes('stated', undefined)
      socket.leave()
    })

    test('that grows too large is 413', async () => {
      const socket = await begin('/small/grown', CHUNKED)
      await socket.write(`${chunk(600)}${chunk(600)}0\r\n\r\n`)
      expect(await socket.receives(/1000 bytes/)).toMatch(/^HTTP\/1.1 413/)
      await becomes('grown', 'failed')
      socket.leave()
    })

    describe.each([
      ['with a length', { 'content-length': 1000 }, 'x'.repeat(100), ''],
      ['in chunks', CHUNKED, chunk(100), '0\r\n\r\n'],
    ])('%s', (title, headers, tenth, end) => {
      const nameFor = (what) => `${what}-${title.length}`

      test('may take longer than the limit on silence', async () => {
        const socket = await begin('/hasty/steady', headers)
        for (let part = 0; part < 10; part++) await sleep(130).then(() => socket.write(tenth))
        if (end) await socket.write(end)
        expect(await socket.receives(/\}/)).toContain('{"data":1000}')
        socket.leave()
      })

      test('that stalls is 408', async () => {
        const socket = await begin('/hasty/stalled', headers)
        await socket.write(tenth)
        expect(await socket.receives(/stalled for/)).toMatch(/^HTTP\/1.1 408/)
        socket.leave()
      })

      test.each(['leave', 'reset'])('fails its stream if the client should %s', async (how) => {
        const socket = await begin(`/large/${nameFor(how)}`, headers)
        await socket.write(tenth)
        await becomes(nameFor(how), 'started')
        socket[how]()
        await becomes(nameFor(how), 'failed')
      })
    })

    test.each([
      ['/unread/untouched', 200, 5e6],
      ['/unread/cancelled', 200, 5e6],
      ['/unread/begun', 200, 5e6],
      ['/png/refused', 415, 5e6],
      // These two are given 2 s for the rest, which a busy machine may not do with.
      ...(['workerd', 'deno-2.5'].includes(host) ? [] : [['/unread/begun', 200, 80e6]]),
    ])('to %s gets %i, and its %i bytes leave the connection fit', async (path, status, size) => {
      const socket = await begin(path, { 'content-length': size })
      await socket.write(Buffer.alloc(size, 'x'))
      expect(await socket.receives(/\}/)).toMatch(new RegExp(`^HTTP/1.1 ${status}`))
      await socket.head('GET /blob')
      await socket.receives(/a,b/)
      socket.leave()
    })

    test('can be sent back as it comes', async () => {
      const socket = await begin('/echo', { 'content-length': 9 })
      await socket.write('<one')
      await socket.receives(/<one/)
      await socket.write('-two>')
      expect(await socket.receives(/-two>/)).toMatch(/^HTTP\/1.1 200/)
      socket.leave()
    })
  })

  describe('a download', () => {
    test.each(['GET', 'HEAD'])('of a blob answers %s with its name and length', async (method) => {
      const { headers, text } = await send(server, '/blob', { method })
      expect(text).toBe(method === 'GET' ? 'a,b' : '')
      expect(headers).toMatchObject({
        'content-disposition': `attachment; filename="_.csv"; filename*=UTF-8''%E8%A1%A8.csv`,
        'content-length': '3',
        'content-type': 'text/csv',
        'x-content-type-options': 'nosniff',
      })
    })

    test('of a stream has the length that it was given, but on Bun, which sends every stream in chunks', async () => {
      const { headers, bytes } = await send(server, '/zeros/sized?size=5000')
      expect([bytes.length, headers['content-length']]).toEqual([5000, runtime === 'bun' ? undefined : '5000'])
    })

    test('of a stream answers HEAD with that length, and cancels the source', async () => {
      const { headers } = await send(server, '/zeros/head?size=5000', { method: 'HEAD' })
      expect(headers['content-length']).toBe('5000')
      await becomes('head', 'cancelled')
    })

    test.each([
      ['endless', ''],
      ['long', '?size=1000000000'],
    ])('that is %s is cancelled when the client leaves', async (name, query) => {
      const socket = await openSocket(server)
      await socket.head(`GET /zeros/${name}${query}`)
      await socket.receives(/\0/)
      socket.leave()
      await becomes(name, 'cancelled')
      expect(server.output()).not.toMatch(/"level":"error"|broken off/)
    })

    test.each(['?failsAt=9000', '?failsAt=9000&size=20000'])(
      'that fails (%s) is not taken for whole',
      async (query) => {
        await expect(send(server, `/zeros/failing${query}`)).rejects.toThrow()
        await until(() => server.output().includes('The disk failed.'), 'the cause in the log')
      },
    )
  })
})
