import { randomUUID } from 'node:crypto'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { onEachHost, SERVERS } from './support/host.ts'
import { openSocket, send } from './support/socket.ts'
import { until } from './support/until.ts'

const USUAL_LINE = /^(?:\{"level":"(?:info|warn)"|\{"(?:id|event)"|Deno.serve: request.signal|$)/

// workerd by itself, because the proxy in wrangler dev keeps a disconnect from the Worker and logs an error of its own.
onEachHost('a client that leaves', { hosts: [...SERVERS, 'workerd'] }, (host) => {
  let id = ''
  let socket = null
  let printedBefore = 0

  beforeEach(async () => {
    id = randomUUID()
    socket = await openSocket(host)
    printedBefore = host.output().length
  })

  // No crash, no unhandled rejection, no error in the log.
  afterEach(async () => {
    socket.leave()
    expect((await send(host, `/after/${id}`)).status).toBe(404)
    await host.line({ path: `/after/${id}` })
    const printed = host.output().slice(printedBefore).split('\n')
    expect(printed.filter((line) => !USUAL_LINE.test(line))).toEqual([])
  })

  test.for([
    ['upload', { 'content-length': 100 }, '{"text"'],
    ['upload', { 'transfer-encoding': 'chunked' }, '7\r\n{"text"\r\n'],
    ['plain-upload', { 'content-length': 100 }, '{"text"'],
  ])('during %s with %o is a warning', async ([route, length, start], { skip }) => {
    // workerd fails the read before it aborts the signal, so outside a route nothing shows that the client has left.
    skip(host.name === 'workerd' && route === 'plain-upload')
    await socket.head(`POST /${route}/${id}`, { 'content-type': 'application/json', ...length })
    await socket.write(start)
    await host.line({ id, event: 'started' })
    socket.leave()
    expect(await host.line({ path: `/${route}/${id}` })).toMatchObject({ level: 'warn' })
  })

  test.each(['wait-for-abort', 'plain-wait-for-abort'])(
    'before the answer aborts request.signal: %s',
    async (route) => {
      await socket.head(`GET /${route}/${id}`)
      await host.upstream.reached(id)
      // Until it writes, workerd takes a closed connection for one that is only half closed.
      if (host.name === 'workerd') socket.reset()
      else socket.leave()
      expect(await host.line({ id, event: 'aborted' })).toMatchObject({ reason: 'AbortError' })
      expect(await host.line({ path: `/${route}/${id}` })).toMatchObject({ level: 'warn', status: 499 })
    },
  )

  // Workers ends such a handler along with its connection. Deno 2.5 only watches a signal that has been read.
  test.skipIf(['workerd', 'deno-2.5'].includes(host.name))(
    'is seen by a handler that first looks at the signal afterwards',
    async () => {
      await socket.head(`GET /look-later/${id}`)
      await host.upstream.reached(id)
      socket.leave()
      await send(host, '/ok')
      await host.upstream.open(id)
      expect(await host.line({ id })).toMatchObject({ event: 'aborted' })
    },
  )

  test('during the answer aborts request.signal', async () => {
    await socket.head(`GET /endless/${id}`)
    await socket.receives(/\0/)
    socket.leave()
    expect(await host.line({ id, event: 'aborted' })).toMatchObject({ reason: 'AbortError' })
  })

  test('during a relayed answer ends the upstream request', async () => {
    await socket.head(`GET /relay-endless/${id}`)
    await socket.receives(/\0/)
    socket.leave()
    const upstream = await host.upstream.reached(id)
    expect(await until(() => upstream.closed, 'the upstream request to end')).toBe(true)
  })

  test.each(['early/text', 'early/stream', 'early/sized', 'late/text', 'late/stream'])(
    'after a whole answer leaves request.signal alone: %s',
    async (variant) => {
      expect((await send(host, `/signal/${variant}/${id}`)).text).toBe('done')
      await host.upstream.open(id)
      expect(await host.line({ id })).toMatchObject({ aborted: false })
    },
  )
})
