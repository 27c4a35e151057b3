import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { serve } from '../../test/answers.ts'
import { get } from '../../test/requests.ts'
import { checkPreconditions, conditional } from '../conditional.ts'
import { ok } from '../index.ts'

const current = { etag: 7, lastModified: new Date('2025-03-04T12:00:00.500Z') }
const SAME = 'Tue, 04 Mar 2025 12:00:00 GMT'
const EARLIER = 'Tue, 04 Mar 2025 11:59:59 GMT'

describe('a read', () => {
  const read = (headers, validators = current) =>
    serve(
      { responses: { 200: v.string() } },
      ({ request, reply }) =>
        conditional(request, reply.header('Cache-Control', 'no-cache').header('Vary', 'Accept').ok('x'), validators),
      get('/', headers),
    )

  test.each([
    [{}, 200],
    [{ 'if-none-match': '"7"' }, 304],
    [{ 'if-none-match': 'W/"7"' }, 304],
    [{ 'if-none-match': '"a,b", "7"' }, 304],
    [{ 'if-none-match': '*' }, 304],
    [{ 'if-none-match': '"77"' }, 200],
    [{ 'if-modified-since': SAME }, 304],
    [{ 'if-modified-since': 'Tuesday, 04-Mar-25 12:00:00 GMT' }, 304],
    [{ 'if-modified-since': 'Tue Mar  4 12:00:00 2025' }, 304],
    [{ 'if-modified-since': EARLIER }, 200],
    [{ 'if-modified-since': '2099' }, 200],
    [{ 'if-modified-since': 'Tue, 31 Feb 2099 12:00:00 GMT' }, 200],
    [{ 'if-none-match': '"6"', 'if-modified-since': SAME }, 200],
    [{ 'if-match': '"6"', 'if-none-match': '"7"' }, 412],
  ])('with %j is %i', async (headers, status) => expect((await read(headers)).status).toBe(status))

  test('that is not modified repeats the cache headers, and has no content', async () => {
    const { headers, text } = await read({ 'if-none-match': '"7"' })
    expect(Object.fromEntries(headers)).toEqual({
      'cache-control': 'no-cache, no-transform',
      etag: '"7"',
      'last-modified': SAME,
      vary: 'Accept',
    })
    expect(text).toBe('')
  })

  test.each([
    ['a version', { etag: 0 }, {}, 'no-transform'],
    ['a tag on the reply', {}, { etag: '"7"' }, 'no-transform'],
    ['a tag beside other directives', { etag: 7 }, { 'cache-control': 'private' }, 'private, no-transform'],
    ['a tag beside that directive', { etag: 7 }, { 'cache-control': 'No-Transform, private' }, 'No-Transform, private'],
    ['a weak tag', { etag: 'W/"7"' }, {}, null],
    ['a computed tag', {}, { 'cache-control': 'private' }, 'private'],
    ['a date', { lastModified: current.lastModified }, {}, null],
  ])('with %s has the Cache-Control that keeps a strong tag strong', async (_, validators, headers, expected) => {
    const response = await conditional(get('/'), new Response('x', { headers }), validators)
    expect(response.headers.get('cache-control')).toBe(expected)
  })

  test('without validators gets an ETag from its body', async () => {
    const { headers, json } = await read({}, {})
    expect(json).toEqual({ data: 'x' })
    expect((await read({ 'if-none-match': headers.get('etag') }, {})).status).toBe(304)
    expect((await conditional(get(), ok('y'))).headers.get('etag')).not.toBe(headers.get('etag'))
  })

  test.each([
    ['W/"a"', 'W/"a"'],
    ['a"\r\nb', '"a%22%0D%0Ab"'],
    [0, '"0"'],
  ])('writes the ETag %j as %s', async (etag, header) =>
    expect((await read({}, { etag })).headers.get('etag')).toBe(header),
  )

  test('that failed is left alone', async () => {
    const response = await conditional(get('/', { 'if-none-match': '*' }), new Response('', { status: 404 }), current)
    expect([response.status, response.headers.get('etag')]).toEqual([404, null])
  })
})

describe('a write', () => {
  const put = (headers) => new Request('http://localhost/', { method: 'PUT', headers })
  const write = async (headers, state, options) => {
    const handle = ({ request, reply }) => {
      checkPreconditions(request, state, options)
      return reply.ok()
    }
    return (await serve({}, handle, put(headers))).status
  }

  test.each([
    [{}, 200],
    [{ 'if-match': '"7"' }, 200],
    [{ 'if-match': '"6", "7"' }, 200],
    [{ 'if-match': '*' }, 200],
    [{ 'if-match': '"6"' }, 412],
    [{ 'if-match': 'W/"7"' }, 412],
    [{ 'if-match': '7' }, 412],
    [{ 'if-unmodified-since': SAME }, 200],
    [{ 'if-unmodified-since': EARLIER }, 412],
    [{ 'if-unmodified-since': 'yesterday' }, 200],
    [{ 'if-match': '"7"', 'if-unmodified-since': EARLIER }, 200],
    [{ 'if-none-match': '*' }, 412],
    [{ 'if-match': '"7"', 'if-none-match': 'W/"7"' }, 412],
    [{ 'if-none-match': '"6"' }, 200],
    [{ 'if-modified-since': SAME }, 200],
  ])('with %j is %i', async (headers, status) => expect(await write(headers, current)).toBe(status))

  test('never matches a weak tag strongly', async () => {
    expect(await write({ 'if-match': 'W/"7"' }, { etag: 'W/"7"' })).toBe(412)
  })

  test('of a resource that does not exist passes only If-None-Match', async () => {
    expect(await write({ 'if-match': '*' }, undefined)).toBe(412)
    expect(await write({ 'if-none-match': '*' }, undefined, { required: true })).toBe(200)
  })

  test.each([
    [{}, 428],
    [{ 'if-unmodified-since': 'yesterday' }, 428],
    [{ 'if-none-match': '"6"' }, 428],
    [{ 'if-unmodified-since': SAME }, 200],
    [{ 'if-match': '"6"' }, 412],
  ])('that demands a precondition, with %j, is %i', async (headers, status) => {
    expect(await write(headers, current, { required: true })).toBe(status)
  })

  test('gets the new validators in its reply, and never a 304', async () => {
    const response = await conditional(put({ 'if-match': '"6"', 'if-none-match': '"7"' }), ok(), current)
    expect([response.status, response.headers.get('etag')]).toEqual([200, '"7"'])
  })
})
