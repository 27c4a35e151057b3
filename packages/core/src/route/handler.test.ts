import * as v from 'valibot'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { recorder, send, serve } from '../../test/answers.ts'
import { get, JSON_TYPE, post } from '../../test/requests.ts'
import { configureHandler, handler, jsonBody, notFound, problem } from '../index.ts'

const Id = v.object({ id: v.number() })
const everything = { path: '/:id', param: Id, query: Id, header: Id, cookie: Id, body: jsonBody(Id) }

afterEach(() => vi.restoreAllMocks())

test('sources stay apart', async () => {
  const request = post('{"id":5}', { ...JSON_TYPE, id: '3', cookie: 'id=4' }, '/1?id=2')
  expect((await send(everything, request)).values).toEqual({
    param: { id: 1 },
    query: { id: 2 },
    header: { id: 3 },
    cookie: { id: 4 },
    body: { id: 5 },
  })
})

test('the errors of all sources come in one answer', async () => {
  const { headers, json } = await send(everything, post('{}', JSON_TYPE, '/x'))
  expect(headers.get('content-type')).toBe('application/problem+json')
  expect(json).toEqual({
    type: '/errors/validation-error',
    title: 'Request validation failed',
    status: 400,
    detail: '5 values are invalid.',
    instance: '/x',
    errors: [
      { in: 'path', pointer: '#/id', code: 'number', detail: 'must be a number' },
      ...['query', 'header', 'cookie', 'body'].map((place) => ({
        in: place,
        pointer: '#/id',
        code: 'required',
        detail: 'is required',
      })),
    ],
  })
})

test('a malformed body does not hide the other errors', async () => {
  const { json } = await send({ query: Id, body: jsonBody(Id) }, post('{'))
  expect(json).toMatchObject({ type: '/errors/malformed-request', errors: [{ in: 'query', pointer: '#/id' }] })
})

test('422 is for validation, and a malformed request stays 400', async () => {
  const spec = { body: jsonBody(Id), validationStatus: 422 }
  expect((await send(spec, post('{}'))).json).toMatchObject({ status: 422, detail: '1 value is invalid.' })
  expect((await send(spec, post('{'))).status).toBe(400)
})

test('a request with nothing to wait for is answered without a promise', () => {
  const answer = handler({ query: Id }, ({ query, reply }) => reply.ok(query))
  expect(answer(get('/?id=1'))).toBeInstanceOf(Response)
  expect(answer(get('/?id=x'))).toBeInstanceOf(Response)
})

test('a query with too many fields does not hide the errors of the path', async () => {
  const { json } = await send({ path: '/:id', param: Id, query: Id, limits: { maxFields: 1 } }, get('/x?id=1&a=2'))
  expect(json).toMatchObject({ type: '/errors/malformed-request', errors: [{ in: 'path', pointer: '#/id' }] })
})

test('a route’s own options go over its defaults, limit by limit', async () => {
  const define = configureHandler({ envelope: 'none', validationStatus: 422, limits: { maxBytes: 10 } })
  const echo = define({ body: jsonBody(), envelope: 'status', limits: { maxDepth: 1 } }, ({ body, reply }) =>
    reply.ok(body),
  )
  expect(await (await echo(post('[1]'))).json()).toEqual({ status: 'OK', data: [1] })
  expect((await echo(post('[[1]]'))).status).toBe(400)
  expect((await echo(post('"0123456789"'))).status).toBe(413)
})

test.each([
  [{ limits: { maxBytes: -1 } }, /maxBytes.*at least 1/],
  [{ limits: { maxDepth: Number.NaN } }, /maxDepth/],
  [{ limits: { maxSize: 1 } }, /maxSize.*maxBytes/],
  [{ validationStatus: 418 }, /400 or 422/],
  [{ body: Id }, /jsonBody/],
  [{ body: [] }, /jsonBody/],
  [{ body: jsonBody({ mediaTypes: [] }) }, /jsonBody/],
  [{ body: [jsonBody(), jsonBody(Id)] }, /one reader for application\/json/],
  [{ header: v.object({ 'X Tenant': v.string() }) }, /"X Tenant".*header name/],
  [{ responses: { 200: { id: v.number() } } }, /responses.200 a schema/],
  [{ responses: { 200: [Id] } }, /responses.200 a schema, or null/],
  [{ responses: { 204: undefined } }, /responses.204 a schema, or null/],
  [{ query: { id: v.number() } }, /query.*schema/],
  [{ param: Id }, /params, or a path/],
  [{ path: 'users/:id' }, /\/users\/:id/],
  [{ path: '/users/{id}' }, /\/users\/:id/],
  [{ path: '/:a:b' }, /\/users\/:id/],
  [{ path: '/:id/:id' }, /duplicate|same name|group/i],
  [{ path: '/:a?/b' }, /\/users\/:id/],
])('misuse %# throws when the route is defined', (spec, advice) => {
  expect(() => handler(spec, () => new Response())).toThrow(advice)
})

describe('anything else that is thrown', () => {
  test.each([
    ['an error', new Error('SECRET', { cause: new Error('SECRET cause') })],
    ['a string', 'SECRET'],
    ['an object with a status', { status: 404, message: 'SECRET' }],
    ['an object without a prototype', Object.assign(Object.create(null), { message: 'SECRET' })],
  ])('such as %s is a 500 that says only its id', async (_name, error) => {
    const { json, lines } = await serve({ op: 'crash' }, () => {
      throw error
    })
    expect(json).toEqual({
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
      instance: '/',
      requestId: expect.any(String),
    })
    expect(lines).toMatchObject([
      { level: 'error', op: 'crash', requestId: json.requestId, err: { message: 'SECRET' } },
    ])
  })

  test.each([undefined, null, Symbol('x')])('such as %s is a 500 too', async (error) => {
    expect((await serve({}, () => Promise.reject(error))).status).toBe(500)
  })

  test('by a schema is a 500', async () => {
    const query = v.pipe(
      v.object({}),
      v.transform(() => {
        throw new Error('bug')
      }),
    )
    expect((await send({ query }, get())).status).toBe(500)
  })

  test('because the client left is no error', async () => {
    const leaving = new AbortController()
    const request = new Request('http://localhost/', { signal: leaving.signal })
    const { lines } = await serve(
      {},
      () => {
        leaving.abort()
        request.signal.throwIfAborted()
      },
      request,
    )
    expect(lines).toMatchObject([{ level: 'warn', status: 499 }])
  })
})

describe('the log', () => {
  test('has one line a request, without the query', async () => {
    const { lines, logger } = recorder()
    const find = handler({ op: 'find', query: Id, logger }, ({ query, reply }) => {
      if (query.id > 1) throw notFound()
      return reply.ok()
    })
    for (const id of ['1', '2', 'SECRET']) await find(get(`/users?id=${id}`))
    const common = {
      op: 'find',
      method: 'GET',
      path: '/users',
      durationMs: expect.any(Number),
      requestId: expect.any(String),
    }
    expect(lines).toMatchObject([
      { ...common, level: 'info', status: 200 },
      { ...common, level: 'warn', status: 404, problemType: 'about:blank' },
      { ...common, level: 'warn', status: 400, problemType: '/errors/validation-error' },
    ])
    expect(new Set(lines.map((line) => line.requestId)).size).toBe(3)
    expect(JSON.stringify(lines)).not.toContain('SECRET')
  })

  test('has the cause of a 5xx problem, which the answer has not', async () => {
    const { text, lines } = await serve({}, () => Promise.reject(problem(503, { cause: new Error('SECRET') })))
    expect(text).not.toContain('SECRET')
    expect(lines[0].err.cause.message).toBe('SECRET')
  })

  test('ends a cause that is its own', async () => {
    const error = new Error('loop')
    error.cause = error
    expect(JSON.stringify((await serve({}, () => Promise.reject(error))).lines)).toContain('loop')
  })

  test('without a logger is one JSON line for a 5xx, and nothing else', async () => {
    const write = vi.spyOn(console, 'error').mockImplementation(() => {})
    await handler({}, () => Promise.reject(notFound()))(get())
    await handler({}, () => Promise.reject(new Error('a\nb')))(get())
    expect(write).toHaveBeenCalledOnce()
    expect(write.mock.calls[0][0]).not.toContain('\n')
    expect(JSON.parse(write.mock.calls[0][0])).toMatchObject({ level: 'error', status: 500, err: { message: 'a\nb' } })
  })

  test('that throws does not cost the client its answer', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const logger = {
      info: () => {
        throw new Error('full')
      },
    }
    expect((await serve({ logger }, ({ reply }) => reply.ok())).status).toBe(200)
  })
})
