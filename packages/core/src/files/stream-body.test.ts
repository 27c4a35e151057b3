import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { invalid, read, refused, send, serve } from '../../test/answers.ts'
import { inChunks, watched } from '../../test/files.ts'
import { bytes, compress, post } from '../../test/requests.ts'
import { byContent, download, streamBody } from '../files.ts'
import { conflict, jsonBody, parseRequest } from '../index.ts'
import { ndjson } from '../stream.ts'

const body = streamBody({ maxBytes: 1000 })
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const textOf = (stream) => new Response(stream).text()
const echo = async ({ body, reply }) => reply.ok({ ...body, stream: await textOf(body.stream) })
const stalled = () => watched(1, () => new Promise(() => {})).stream
const broken = () => watched(1, (controller) => controller.error(new Error('reset'))).stream

describe('a streamed body', () => {
  test.each([
    [{ 'content-type': 'Text/CSV; charset=utf-8', 'content-length': '3' }, 'a,b', { type: 'text/csv', size: 3 }],
    [{ 'content-type': '<b>' }, 'a,b', { type: 'application/octet-stream' }],
    [{ 'content-length': '0' }, '', { type: 'application/octet-stream', size: 0 }],
    [{}, 'x'.repeat(1000), { type: 'application/octet-stream' }],
  ])('with %j arrives whole', async (headers, text, expected) => {
    const { json } = await serve({ body }, echo, post(inChunks(text, 2), headers))
    expect(json.data).toEqual({ ...expected, stream: text })
  })

  test('is read only as fast as the handler reads, whose pauses are not silence', async () => {
    const source = watched(9)
    const slowly = async ({ body, reply }) => {
      const reader = body.stream.getReader()
      await reader.read()
      await sleep(150)
      const { pulled } = source
      while (!(await reader.read()).done);
      return reply.ok(pulled)
    }
    const { json } = await serve({ body, limits: { bodyTimeoutMs: 100 } }, slowly, post(source.stream, {}))
    expect(json.data).toBeLessThanOrEqual(3)
  })

  test("has its own limit, and not the route's", async () => {
    expect((await serve({ body, limits: { maxBytes: 1 } }, echo, post('abc', {}))).status).toBe(200)
  })

  test('shares a route with other readers', async () => {
    const spec = { body: [streamBody({ maxBytes: 9, mediaTypes: ['image/*'] }), jsonBody(v.number())] }
    expect(await read(spec, post('7'))).toBe(7)
    expect(await read(spec, post('7', { 'content-type': 'image/gif' }))).toMatchObject({ type: 'image/gif' })
    expect(await read(spec, post('7', { 'content-type': 'text/csv' }))).toEqual(
      refused(415, /image\/\*, application\/json/),
    )
    expect(await read(spec, post(null, {}))).toEqual(refused(400, /empty/))
  })

  test('is given by parseRequest too, and fails with the problem', async () => {
    const input = await parseRequest(post(watched().stream, {}), { body })
    await expect(input.body.stream.pipeTo(new WritableStream())).rejects.toMatchObject({ status: 413 })
  })
})

describe('the handler does not run', () => {
  test.each([
    [{ 'content-length': '1001' }, refused(413, /1000 bytes/)],
    [{ 'content-encoding': 'br' }, refused(415, /gzip, deflate/)],
  ])('for %j', async (headers, expected) => {
    const { values, status, json } = await send({ body }, post(watched().stream, headers))
    expect([values, { status, detail: json.detail }]).toEqual([undefined, expected])
  })

  test('if another source fails', async () => {
    const spec = { body, query: v.object({ n: v.number() }) }
    expect(await read(spec, post('abc', {}, '/?n=x'))).toEqual(invalid(expect.stringMatching(/^#\/n /)))
  })

  test('if the first bytes do not come', async () => {
    const spec = { body: streamBody({ maxBytes: 1000, fileType: byContent }), limits: { bodyTimeoutMs: 20 } }
    expect(await read(spec, post(stalled(), {}))).toEqual(refused(408, /20 ms/))
  })
})

describe.each([
  ['grows past its limit', () => post(watched().stream, {}), 413],
  ['stalls', () => post(stalled(), {}), 408],
  ['breaks off', () => post(broken(), {}), 400],
  ['ends before its stated length', () => post(watched(1).stream, { 'content-length': '101' }), 400],
  ['goes on past its stated length', () => post(watched(2).stream, { 'content-length': '150' }), 400],
])('a body that %s', (_title, request, status) => {
  const spec = { body, limits: { bodyTimeoutMs: status === 408 ? 20 : 30_000 } }

  test.each([
    ['lets the failure through', (error) => Promise.reject(error)],
    ['wraps it', (cause) => Promise.reject(new Error('The store failed.', { cause }))],
    ['throws a problem of its own', () => Promise.reject(conflict())],
    ['answers 200 anyway', (_error, reply) => reply.ok('saved')],
  ])(`is ${status} if the handler %s`, async (_what, recover) => {
    let hasFailed = false
    const handle = ({ body, reply }) =>
      body.stream.pipeTo(new WritableStream()).catch((error) => {
        hasFailed = true
        return recover(error, reply)
      })
    const answer = await serve(spec, handle, request())
    expect([hasFailed, answer.json.status, answer.lines.map((line) => line.status)]).toEqual([true, status, [status]])
  })
})

describe('a compressed body', () => {
  const coded = (content, coding) => post(inChunks(content, 5), { 'content-encoding': coding })

  test.each([
    ['gzip', 'gzip'],
    ['deflate', 'deflate'],
    ['deflate-raw', 'deflate'],
  ])('in %s is inflated, and has no size', async (format, coding) => {
    const content = await compress('abc'.repeat(300), format)
    const request = post(inChunks(content, 5), { 'content-encoding': coding, 'content-length': `${content.length}` })
    const { json } = await serve({ body }, echo, request)
    expect([json.data.stream, json.data.size]).toEqual(['abc'.repeat(300), undefined])
  })

  test.each([
    ['inflates past the limit', async () => compress('x'.repeat(1001), 'gzip'), 413],
    ['lacks its end', async () => (await compress('abc', 'gzip')).subarray(0, -6), 400],
    ['is not gzip', async () => bytes('plain text, and more of it'), 400],
  ])('that %s is refused', async (_title, content, status) => {
    expect((await serve({ body }, echo, coded(await content(), 'gzip'))).status).toBe(status)
  })

  test('that stalls is 408', async () => {
    const start = (await compress('abc', 'gzip')).slice(0, 12)
    const request = post(new ReadableStream({ start: (controller) => controller.enqueue(start) }), {
      'content-encoding': 'gzip',
    })
    expect((await serve({ body, limits: { bodyTimeoutMs: 20 } }, echo, request)).status).toBe(408)
  })
})

describe('the stream lasts as long as the answer', () => {
  test('so a reader that comes later fails, and cannot take nothing for the whole', async () => {
    const { values } = await send({ body }, post('abc', {}))
    await expect(values.body.stream.getReader().read()).rejects.toThrow(/before the answer is sent/)
  })

  test('so a handler may stop reading and answer', async () => {
    const first = async ({ body, reply }) => {
      for await (const chunk of body.stream) return reply.ok(chunk.length > 0)
    }
    expect((await serve({ body }, first, post(watched(5).stream, {}))).json).toEqual({ data: true })
  })

  const slowly = () => {
    const delay = new TransformStream({ transform: (chunk, out) => sleep(5).then(() => out.enqueue(chunk)) })
    return post(inChunks('abcdef', 1).pipeThrough(delay), {})
  }

  test.each([
    ['a download', { 200: download() }, ({ body, reply }) => reply.download(body.stream, { name: 'a' }), 'abcdef'],
    ['a Response', undefined, ({ body }) => new Response(body.stream), 'abcdef'],
    [
      'records',
      { 200: ndjson(v.string()) },
      ({ body, reply }) =>
        reply.stream(async function* () {
          yield 'started'
          await sleep(20)
          yield await textOf(body.stream)
        }),
      '"started"\n"abcdef"\n',
    ],
  ])('so %s may be made from it', async (_title, responses, handle, text) => {
    expect(await serve({ body, responses }, handle, slowly())).toMatchObject({ status: 200, text })
  })
})

test.each([
  [undefined, /maxBytes/],
  [{ maxBytes: 0 }, /maxBytes/],
  [{ maxBytes: 1, mediaTypes: ['png'] }, /media types/],
  [{ maxBytes: 1, verify() {} }, /bytesBody/],
  [{ maxBytes: 1, fileType: 'byContent' }, /fileType/],
])('streamBody(%j) throws at definition', (options, advice) => {
  expect(() => streamBody(options)).toThrow(advice)
})
