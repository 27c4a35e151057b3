import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { recorder, serve } from '../../test/answers.ts'
import { get, post } from '../../test/requests.ts'
import { failureResponse } from '../adapter.ts'
import { conflict, errorFormat, invalid, jsonBody, notFound, problem, safeParseRequest } from '../index.ts'
import { ndjson, sse } from '../stream.ts'

const throwing = (error) => () => Promise.reject(error)
const query = v.object({ n: v.number() })

/** A stream that fails after its first item. */
const failingLate =
  (item, error) =>
  ({ reply }) =>
    reply.stream(async function* () {
      yield item
      throw error
    })

describe('mapError', () => {
  const mapError = (error, request) => (error === 'duplicate' ? conflict(request.method) : undefined)

  test.each([
    ['duplicate', mapError, 409],
    [new Error('other'), mapError, 500],
    [notFound(), () => conflict(), 404],
    ['duplicate', () => ({ status: 200 }), 500],
    ['duplicate', () => JSON.parse(''), 500],
  ])('makes of %s (%#)', async (error, mapError, status) => {
    const { lines, ...answer } = await serve({ mapError }, throwing(error))
    expect([answer.status, lines.length]).toEqual([status, 1])
  })

  test('also words the end of a stream', async () => {
    const { text } = await serve({ mapError, responses: { 200: ndjson(v.number()) } }, failingLate(1, 'duplicate'))
    expect(JSON.parse(text.split('\n')[1]).$problem).toMatchObject({ status: 409, detail: 'GET' })
  })
})

describe('errorFormat', () => {
  const Legacy = v.object({ code: v.number() })
  const format = errorFormat(Legacy, ({ status }) => ({ code: status, undeclared: true }))

  test.each([
    [400, { query }, get()],
    [404, { path: '/other' }, get()],
    [413, { body: jsonBody({ maxBytes: 1 }) }, post('12')],
    [415, { body: jsonBody() }, post('1', { 'content-type': 'text/csv' })],
    [500, {}, get()],
  ])('is the body of a %i', async (code, spec, request) => {
    const { status, json, headers } = await serve({ errorFormat: format, ...spec }, throwing('bug'), request)
    expect([status, json, headers.get('content-type')]).toEqual([code, { code }, 'application/json'])
  })

  test('keeps the headers, and has its own media type', async () => {
    const typed = errorFormat(Legacy, () => ({ code: 1 }), { mediaType: 'application/vnd.api+json' })
    const { headers } = await serve({ errorFormat: typed }, throwing(problem(429, { headers: { 'Retry-After': '9' } })))
    expect([headers.get('content-type'), headers.get('retry-after')]).toEqual(['application/vnd.api+json', '9'])
  })

  test.each([
    [ndjson(v.number()), 1, '1\n{"$problem":{"code":409}}\n'],
    [sse(v.number()), { data: 1 }, 'data: 1\n\nevent: problem\ndata: {"code":409}\n\n'],
  ])('is the last record of a stream (%#)', async (stream, item, expected) => {
    const { text } = await serve({ errorFormat: format, responses: { 200: stream } }, failingLate(item, conflict()))
    expect(text).toBe(expected)
  })

  test('holds outside a route', async () => {
    const options = { errorFormat: format, logger: recorder().logger }
    expect(await failureResponse('bug', { request: get() }, options).json()).toEqual({ code: 500 })
    expect(await (await safeParseRequest(get(), { query }, options)).getResponse().json()).toEqual({ code: 400 })
  })

  test.each([
    ['throws', () => JSON.parse('')],
    ['breaks its schema', () => ({ code: 'a' })],
    ['is asynchronous', () => Promise.reject(new Error('late'))],
  ])('gives a plain 500 if it %s, and the log keeps both causes', async (_name, broken) => {
    const spec = { errorFormat: errorFormat(Legacy, broken) }
    const { status, json, headers, lines } = await serve(spec, throwing(new Error('first')))
    expect([status, headers.get('content-type')]).toEqual([500, 'application/problem+json'])
    expect(lines).toMatchObject([
      {
        requestId: json.requestId,
        err: { message: expect.stringContaining('errorFormat'), cause: { message: 'first' } },
      },
    ])
    expect((await serve({ ...spec, query }, throwing('unreached'))).status).toBe(500)
  })

  test.each([
    [() => errorFormat(v.objectAsync({}), () => ({})), /synchronous/],
    [() => errorFormat(() => ({})), /schema/],
    [() => errorFormat(Legacy, () => ({}), { mediaType: 'text/html' }), /JSON media type/],
  ])('throws for a misuse (%#)', (define, cure) => expect(define).toThrow(cure))
})

describe('invalid', () => {
  const taken = { pointer: '#/email', code: 'taken', detail: 'is taken' }

  test.each([400, 422])('is a validation problem with the status %i of its route', async (validationStatus) => {
    const { status, json } = await serve({ validationStatus }, throwing(invalid(taken, { ...taken, in: 'query' })))
    expect([status, json.status, json.type]).toEqual([validationStatus, validationStatus, '/errors/validation-error'])
    expect(json.errors).toEqual([
      { in: 'body', ...taken },
      { in: 'query', ...taken },
    ])
  })

  test('is held to maxErrors, and keeps what is added to it', async () => {
    const thrown = invalid(taken, taken).with({ detail: 'Pick another.', headers: { 'x-try': '2' } })
    const { json, headers } = await serve({ validationStatus: 422, limits: { maxErrors: 1 } }, throwing(thrown))
    expect(json).toMatchObject({ status: 422, detail: 'Pick another.', errors: [taken], truncated: true })
    expect(headers.get('x-try')).toBe('2')
  })
})
