import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { recorder, serve } from '../../test/answers.ts'
import { get } from '../../test/requests.ts'
import { forbidden, handler } from '../index.ts'
import { ndjson, sse } from '../stream.ts'

const Item = v.object({ id: v.number() })
const stream = (declared, source, request) =>
  serve({ responses: { 200: declared } }, ({ reply }) => reply.stream(source), request)

async function* items(...values) {
  for (const value of values) {
    if (value instanceof Error) throw value
    yield value
  }
}

describe('NDJSON', () => {
  test('is one filtered item a line', async () => {
    const { headers, text } = await stream(ndjson(Item), items({ id: 1, hash: 'SECRET' }, { id: 2 }))
    expect([headers.get('content-type'), text]).toEqual(['application/x-ndjson', '{"id":1}\n{"id":2}\n'])
  })

  test('may be empty', async () => expect(await stream(ndjson(Item), items())).toMatchObject({ status: 200, text: '' }))

  test.each([
    ['a crash', new Error('SECRET')],
    ['a mismatch', { id: 'SECRET' }],
  ])('ends with a problem after %s', async (_name, second) => {
    const { status, text, lines } = await stream(ndjson(Item), items({ id: 1 }, second, { id: 3 }))
    const logged = lines.find((line) => line.level === 'error')
    expect(status).toBe(200)
    expect(
      text
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([{ id: 1 }, { $problem: { status: 500, requestId: logged.requestId } }])
    expect(text).not.toContain('SECRET')
  })

  test('cannot have an item that looks like that end', async () => {
    expect((await stream(ndjson(v.unknown()), items({ $problem: {} }))).status).toBe(500)
  })
})

describe('an event stream', () => {
  test('writes each field, and filters the data', async () => {
    const { headers, text } = await stream(
      sse(Item),
      items({ retry: 10 }, { id: 1, event: 'add', data: { id: 1, hash: 'SECRET' } }),
    )
    expect(headers.get('content-type')).toBe('text/event-stream')
    expect(text).toBe('retry: 10\n\nevent: add\nid: 1\ndata: {"id":1}\n\n')
  })

  test('keeps a line break from forging an event', async () => {
    const forged = 'x\r\rdata: 1\n\n'
    const { text } = await stream(sse(v.string()), items({ id: forged, event: forged, data: forged }))
    expect(text.split(/\r\n|\r|\n/).map((line) => line.split(':')[0])).toEqual(['event', 'id', 'data', '', ''])
  })

  test('ends with a problem event after a failure', async () => {
    const { text } = await stream(sse(Item), items({ data: { id: 1 } }, forbidden('Signed out.')))
    expect(text).toMatch(/\n\nevent: problem\ndata: \{.*"status":403.*\}\n\n$/)
  })

  test('sends heartbeats while its source is quiet, and loses no event', async () => {
    const { promise, resolve } = Promise.withResolvers()
    const source = async function* () {
      yield { data: { id: await promise } }
    }
    const response = await handler({ responses: { 200: sse(Item, { heartbeatMs: 1 }) } }, ({ reply }) =>
      reply.stream(source),
    )(get())
    const chunks = []
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream()))
      if (chunks.push(chunk) === 3) resolve(1)
    expect(chunks.join('')).toMatch(/^(:\n\n){3,}data: \{"id":1\}\n\n$/)
  })
})

describe.each([
  ['ndjson', ndjson(Item), (id) => ({ id })],
  ['sse', sse(Item), (id) => ({ data: { id } })],
])('the source of %s', (_name, declared, itemOf) => {
  async function open(init) {
    const state = { pulled: 0, closed: false }
    async function* source() {
      try {
        for (;;) yield itemOf(++state.pulled)
      } finally {
        state.closed = true
      }
    }
    const { lines, logger } = recorder()
    const route = handler({ responses: { 200: declared }, logger }, ({ reply }) => reply.stream(source))
    return { state, lines, response: await route(new Request('http://localhost/', init)) }
  }

  test('that fails before its first item gives an ordinary problem', async () => {
    expect(await stream(declared, items(forbidden()))).toMatchObject({ status: 403, json: { title: 'Forbidden' } })
  })

  test('is pulled only as the client reads, and closed when it cancels', async () => {
    const { state, lines, response } = await open()
    const reader = response.body.getReader()
    for (let reads = 0; reads < 3; reads++) await reader.read()
    await new Promise((resolve) => setTimeout(resolve, 10))
    expect(state.pulled).toBeLessThan(6)
    await reader.cancel()
    await vi.waitUntil(() => state.closed)
    expect(lines.map((line) => line.level)).toEqual(['info'])
  })

  test('is closed when the request is aborted', async () => {
    const leaving = new AbortController()
    const { state } = await open({ signal: leaving.signal })
    expect(state.closed).toBe(false)
    leaving.abort()
    await vi.waitUntil(() => state.closed)
  })

  test('is closed for a HEAD', async () => {
    const { state, response } = await open({ method: 'HEAD' })
    expect(response.headers.get('content-type')).toBe(declared.mediaType)
    await vi.waitUntil(() => state.closed)
  })

  test.each([
    ['cancels the body', (reader) => reader.cancel()],
    ['aborts the request', (_reader, leaving) => leaving.abort()],
  ])('that is a quiet ReadableStream is cancelled when the runtime %s', async (_title, leave) => {
    const [pull, cancel, leaving, { lines, logger }] = [vi.fn(), vi.fn(), new AbortController(), recorder()]
    const start = (controller) => controller.enqueue(itemOf(1))
    const source = new ReadableStream({ start, pull, cancel }, { highWaterMark: 0 })
    const route = handler({ responses: { 200: declared }, logger }, ({ reply }) => reply.stream(source))
    const reader = (await route(new Request('http://localhost/', { signal: leaving.signal }))).body.getReader()
    await reader.read()
    const waiting = reader.read()
    await vi.waitFor(() => expect(pull).toHaveBeenCalled())
    await leave(reader, leaving)
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce())
    expect([(await waiting).done, lines.map((line) => line.level)]).toEqual([true, ['info']])
  })

  test('that is a ReadableStream and fails is logged once', async () => {
    const start = (controller) => controller.enqueue(itemOf(1))
    const pull = (controller) => controller.error(new Error('disk'))
    const { text, lines } = await stream(declared, new ReadableStream({ start, pull }, { highWaterMark: 0 }))
    expect([text, lines.map((line) => line.level)]).toEqual([
      expect.stringContaining('"status":500'),
      ['info', 'error'],
    ])
  })

  test('that waits is told by its signal that the client left', async () => {
    let closed = false
    async function* source(signal) {
      try {
        yield itemOf(1)
        await new Promise((resolve) => signal.addEventListener('abort', resolve))
      } finally {
        closed = true
      }
    }
    const response = await handler({ responses: { 200: declared } }, ({ reply }) => reply.stream(source))(get())
    const reader = response.body.getReader()
    await reader.read()
    const waiting = reader.read()
    await new Promise((resolve) => setTimeout(resolve, 10))
    await reader.cancel()
    expect((await waiting).done).toBe(true)
    await vi.waitUntil(() => closed)
  })
})

describe('events as text', () => {
  const html = sse(v.string(), { format: 'text' })

  test('have no quotes, and no line of theirs can forge a field', async () => {
    const { text } = await stream(html, items({ event: 'row', data: '<td>"a"\r\n\nevent: x\rid: 1' }))
    expect(text).toBe('event: row\n:text\ndata: <td>"a"\ndata: \ndata: event: x\ndata: id: 1\n\n')
  })

  test('must be strings', async () => {
    expect((await stream(sse(v.unknown(), { format: 'text' }), items({ data: {} }))).status).toBe(500)
  })

  test('are asked for by a format that exists', () => {
    expect(() => sse(v.string(), { format: 'html' })).toThrow("Set format to 'json' or 'text'.")
  })
})
