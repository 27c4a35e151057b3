import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { ProblemError, readEvents, readNdjson } from '../client.ts'
import { conflict, handler } from '../index.ts'
import { ndjson, sse } from '../stream.ts'

const NDJSON = 'application/x-ndjson'
const SSE = 'text/event-stream'
const silent = { info() {}, warn() {}, error() {} }

/** A response that arrives one byte at a time, so that every split of a character or line break occurs. */
function trickle(text, type, last = (controller) => controller.close()) {
  const bytes = [...new TextEncoder().encode(text)]
  const pull = (controller) => (bytes.length ? controller.enqueue(Uint8Array.of(bytes.shift())) : last(controller))
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), { headers: { 'content-type': type } })
}

async function drain(iterable) {
  const items = []
  try {
    for await (const item of iterable) items.push(item)
    return { items }
  } catch (error) {
    return { items, error }
  }
}

describe.each([
  { name: 'readNdjson', read: readNdjson, type: NDJSON, declare: ndjson, wrap: (data) => data, record: '1\n' },
  { name: 'readEvents', read: readEvents, type: SSE, declare: sse, wrap: (data) => ({ data }), record: 'data: 1\n\n' },
])('$name', ({ read, type, declare, wrap, record }) => {
  const serve = (source) =>
    handler({ responses: { 200: declare(v.string()) }, logger: silent }, ({ reply }) => reply.stream(source))(
      new Request('http://test/'),
    )

  test('reads what a route streams', async () => {
    const texts = ['a\r\n\nb', '\u2028é😀', '']
    const response = await serve(async function* () {
      yield* texts.map(wrap)
    })
    expect(await drain(read(response))).toMatchObject({ items: texts.map(wrap) })
  })

  test('ends at once for a stream without items', async () => {
    expect(await drain(read(await serve(async function* () {})))).toEqual({ items: [] })
  })

  test.each([0, 2])('throws the problem that comes after %i items', async (count) => {
    const response = await serve(async function* () {
      yield* Array(count).fill(wrap('a'))
      throw conflict('Gone wrong.')
    })
    const { items, error } = await drain(read(response))
    expect(items).toHaveLength(count)
    expect(error).toBeInstanceOf(ProblemError)
    expect(error).toMatchObject({ message: 'Gone wrong.', problem: { status: 409, title: 'Conflict' } })
  })

  test('throws wherever a record is cut off', async () => {
    for (let length = 1; length < record.length; length++) {
      const { items, error } = await drain(read(trickle(record + record.slice(0, length), type)))
      expect([items.length, error?.message]).toEqual([1, expect.stringContaining('cut off')])
    }
  })

  test('throws when the connection breaks between records', async () => {
    const { items, error } = await drain(
      read(trickle(record, type, (controller) => controller.error(new Error('reset')))),
    )
    expect([items.length, error?.message]).toEqual([1, 'reset'])
  })

  test('refuses a success of another media type', async () => {
    expect((await drain(read(trickle('<p>Sign in</p>\n', 'text/html')))).error.message).toContain(type)
  })

  test('stops the source when the loop is left', async () => {
    const ended = vi.fn()
    const response = await serve(async function* () {
      try {
        for (;;) yield wrap('a')
      } finally {
        ended()
      }
    })
    for await (const _item of read(response)) break
    await vi.waitFor(() => expect(ended).toHaveBeenCalled(), 30_000)
  })
})

test('readNdjson takes CRLF, blank lines and any JSON value', async () => {
  const response = trickle('"é😀"\r\n\nnull\n[1]\n', `${NDJSON}; charset=utf-8`)
  expect(await drain(readNdjson(response))).toEqual({ items: ['é😀', null, [1]] })
})

test.each(['\n', '\r\n', '\r'])('readEvents follows the standard, with lines that end in %j', async (end) => {
  const text = '\ufeff:hi||id: 7|retry: 50||event: tick|data: [1,|data:2]||retry: x|other|data: 3||id|data: 4||'
  expect(await drain(readEvents(trickle(text.replaceAll('|', end), SSE)))).toEqual({
    items: [
      { data: [1, 2], event: 'tick', id: '7', retry: 50 },
      { data: 3, event: 'message', id: '7', retry: 50 },
      { data: 4, event: 'message', id: undefined, retry: 50 },
    ],
  })
})

test.each(['data: [DONE]\n\n', 'data:[DONE]\r\n', 'event: done\ndata: [DONE]\n\ndata: 2\n\n'])(
  'readEvents ends at %j, and cancels a stream that stays open',
  async (last) => {
    let isCancelled = false
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(new TextEncoder().encode(`data: "[DONE]"\n\n${last}`)),
      cancel() {
        isCancelled = true
      },
    })
    const { items, error } = await drain(readEvents(new Response(body, { headers: { 'content-type': SSE } })))
    expect([items.map(({ data }) => data), error, isCancelled]).toEqual([['[DONE]'], undefined, true])
  },
)

test('readEvents gives text as it was yielded, even if it looks like JSON, and still sees a failure', async () => {
  const texts = ['<b>ä</b>', '', ' indented\n\nlast\n', '42', '"quoted"', '[DONE]', ':text']
  const app = handler({ responses: { 200: sse(v.string(), { format: 'text' }) }, logger: silent }, ({ reply }) =>
    reply.stream(async function* () {
      for (const data of texts) yield { data }
      throw conflict()
    }),
  )
  const { items, error } = await drain(readEvents(await app(new Request('http://test/'))))
  expect(items.map(({ data }) => data)).toEqual(texts)
  expect(error.problem.status).toBe(409)
})

test.each([
  [readNdjson, 'application/x-ndjson', 'secret\n'],
  [readEvents, 'text/event-stream', 'data: secret\n\n'],
])('the error for a record that is no JSON does not quote it (%#)', async (read, type, text) => {
  const records = read(new Response(text, { headers: { 'content-type': type } }))
  await expect(records.next()).rejects.toThrow(new SyntaxError('A record of the stream is not valid JSON.'))
})
