import { once } from 'node:events'
import { connect } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { readEvents, readNdjson } from '@fetchsuite/core/client'
import { EventSource } from 'eventsource'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { prepare } from '../../bench/runtimes.ts'
import { ourHost, RUNTIME_NAMES } from '../../bench/subjects.ts'
import { until } from '../hosts/support/until.ts'
import { startServer } from '../support/server.ts'

describe.each(RUNTIME_NAMES)('a stream on %s', (runtime) => {
  let server = null
  beforeAll(async () => {
    server = await startServer(
      await prepare({ name: 'streams', entry: ourHost(join(import.meta.dirname, 'app.ts')) }, runtime),
    )
  })
  afterAll(() => server?.stop())

  const get = (path) => fetch(server.url + path)
  const source = async (name) => (await get(`/sources/${name}`)).json()
  const closed = (name) => until(async () => (await source(name)).closed, 'the source to be closed')

  /** How many items the source has given by the time that it comes to rest beyond `after`. */
  const restingPoint = (name, after = 0) =>
    until(async () => {
      const { pulled } = await source(name)
      await sleep(200)
      return pulled > after && (await source(name)).pulled === pulled && pulled
    }, 'the source to rest')

  test.each(['ndjson', 'sse'])('of %s is pulled only as the client reads, and closed when it leaves', async (name) => {
    const socket = connect(server.port, '127.0.0.1').pause()
    socket.write(`GET /endless/${name} HTTP/1.1\r\nHost: localhost\r\n\r\n`)
    const buffered = await restingPoint(name)
    // The kernel's buffers hold some megabytes.
    expect(buffered * 4096).toBeLessThan(64 * 2 ** 20)

    socket.resume()
    await until(() => socket.bytesRead > buffered * 4096 * 2, 'the stream to go on')
    socket.destroy()
    expect(await closed(name)).toBe(true)
    expect(server.output()).not.toContain('"level":"error"')
  })

  test.each([
    ['generator', 'quiet'],
    ['ReadableStream', 'silent'],
  ])('from a quiet %s sends heartbeats, and is closed when the client leaves', async (_kind, name) => {
    const reader = (await get(`/${name}`)).body.pipeThrough(new TextDecoderStream()).getReader()
    for (let reads = 0; reads < 3; reads++) expect((await reader.read()).value).toMatch(/^(:\n\n)+$/)
    await reader.cancel()
    expect(await closed(name)).toBe(true)
  })

  test('that fails before its first item is an ordinary problem', async () => {
    const response = await get('/failing?after=0')
    expect([response.status, response.headers.get('content-type')]).toEqual([409, 'application/problem+json'])
  })

  test('that fails later gives its items, and then throws in the client', async () => {
    const rows = []
    const reading = async () => {
      for await (const row of readNdjson(await get('/failing?after=2'))) rows.push(row)
    }
    await expect(reading()).rejects.toMatchObject({ problem: { status: 409 } })
    expect(rows).toEqual([{ id: 1 }, { id: 2 }])
  })

  test('is resumed by an EventSource from its last id, with user text intact', async () => {
    const events = new EventSource(`${server.url}/resumed`)
    const seen = []
    events.addEventListener('message', () => seen.push('forged'))
    events.addEventListener('row', ({ lastEventId, data }) => seen.push([lastEventId, JSON.parse(data)]))
    while (seen.length < 5) await once(events, 'row')
    events.close()
    expect(seen.slice(0, 5)).toEqual([1, 2, 3, 4, 5].map((id) => [`${id}`, { id, text: 'a\n\ndata: forged\r\r' }]))
  })

  test('of events is read by the client', async () => {
    const events = await Array.fromAsync(readEvents(await get('/resumed')))
    expect(events).toMatchObject([1, 2].map((id) => ({ id: `${id}`, event: 'row', data: { id } })))
  })
})
