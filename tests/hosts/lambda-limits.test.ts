import { route } from '@fetchsuite/adapters/hono'
import { lambda } from '@fetchsuite/adapters/lambda'
import { errorFormat, handler, pageMeta } from '@fetchsuite/core'
import { idempotent, memoryStore } from '@fetchsuite/core/idempotency'
import { ndjson, sse } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { SOURCES } from './support/lambda-events.ts'

const MIB = 2 ** 20
const restApi = SOURCES['a REST API (1.0)']
const text = (body, headers) => new Response(body, { headers: { 'content-type': 'text/plain', ...headers } })

async function expectLoggedProblem(app, context, status, detail) {
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() }
  const result = await lambda(app, { logger })(restApi('/'), context)
  const problem = JSON.parse(result.body)
  expect([result.statusCode, problem.detail]).toEqual([status, expect.stringContaining(detail)])
  expect(logger.error.mock.calls).toMatchObject([[{ status, requestId: problem.requestId }, 'request']])
}

function endless(chunk, cancel) {
  return new ReadableStream({ pull: (controller) => controller.enqueue(chunk), cancel })
}

describe("Lambda's 6 MB", () => {
  test.each([
    ['text', () => text('a'.repeat(6 * MIB))],
    ['text of several bytes a character', () => text('€'.repeat(2 * MIB))],
    ['text that JSON has to escape', () => text('"'.repeat(3 * MIB))],
    ['bytes that grow in base64', () => new Response(new Uint8Array(4.5 * MIB))],
    ['headers beside a body that fits', () => text('a'.repeat(6 * MIB - 1000), { 'x-big': 'a'.repeat(2000) })],
  ])('passed by %s is a logged problem', (_, app) => expectLoggedProblem(app, undefined, 500, '6 MB'))

  test('ends a body that has no end', async () => {
    const cancel = vi.fn()
    await expectLoggedProblem(() => text(endless(new Uint8Array(MIB), cancel)), undefined, 500, '6 MB')
    expect(cancel).toHaveBeenCalledOnce()
  })

  test('can be used up to the last kilobyte', async () => {
    const result = await lambda(() => text('a'.repeat(6 * MIB - 1000)))(restApi('/'))
    expect([result.statusCode, result.body.length]).toEqual([200, 6 * MIB - 1000])
  })
})

describe("the function's deadline", () => {
  const soon = { getRemainingTimeInMillis: () => 250 }

  test.each([
    ['after its first event', sse(v.number()), [{ data: 1 }]],
    ['before its first line', ndjson(v.number()), []],
  ])('is a logged 504 for a stream that is quiet %s, and closes its source', async (_, declared, items) => {
    const closed = vi.fn()
    const app = handler({ responses: { 200: declared } }, ({ reply }) =>
      reply.stream(async function* (signal) {
        signal.addEventListener('abort', closed)
        yield* items
        await new Promise(() => {})
      }),
    )
    await expectLoggedProblem(app, soon, 504, 'time was up')
    expect(closed).toHaveBeenCalledOnce()
  })

  test.each([
    ['a handler that never answers', () => new Promise(() => {})],
    ['a stream that never waits', () => text(endless(new Uint8Array(0)))],
  ])('is a logged 504 for %s', (_, app) => expectLoggedProblem(app, soon, 504, 'time was up'))

  describe.each([
    ['handler', handler],
    ['route', (...definition) => new Hono().post('/', route(...definition))],
  ])('comes after what a %s says of an idempotency store', (_, define) => {
    const never = () => new Promise(() => {})
    const silentOnAnswers = {
      ...memoryStore(),
      claim: async ({ record }) => (record.includes('answer') ? never() : undefined),
    }

    test.each([
      ['that is silent', { claim: never, release: never }, 503],
      ['that never opens', never, 503],
      ['that falls silent after the handler', silentOnAnswers, 201],
    ])('%s', async (_, store, status) => {
      const logger = { info() {}, warn() {}, error() {} }
      const app = define({ logger, idempotency: idempotent({ store, scope: 'tests' }) }, ({ reply }) =>
        reply.created(1),
      )
      const event = restApi('/', { method: 'POST', headers: [['Idempotency-Key', 'k']] })
      expect((await lambda(app, { logger })(event, { getRemainingTimeInMillis: () => 700 })).statusCode).toBe(status)
    })
  })

  test('spares an answer that is there at once', async () => {
    expect((await lambda(() => text('done'))(restApi('/'), { getRemainingTimeInMillis: () => 0 })).body).toBe('done')
  })
})

test.each([
  [400, 'TRACE', () => text('')],
  [500, 'GET', () => text('a'.repeat(6 * MIB))],
  [504, 'POST', () => new Promise(() => {})],
])("errorFormat covers the adapter's own %i", async (code, method, app) => {
  const options = {
    errorFormat: errorFormat(v.object({ code: v.number() }), ({ status }) => ({ code: status })),
    logger: { info() {}, warn() {}, error() {} },
  }
  const context = code === 504 ? { getRemainingTimeInMillis: () => 250 } : undefined
  const { statusCode, body } = await lambda(app, options)(restApi('/', { method }), context)
  expect([statusCode, JSON.parse(body)]).toEqual([code, { code }])
})

describe("a REST API's stage", () => {
  const list = handler({}, ({ reply }) => reply.page([], pageMeta({ page: 1, pageSize: 1, totalItems: 2 })))
  const nextOf = async (event, options) =>
    /<([^>]*)>; rel="next"/.exec((await lambda(list, options)(event)).headers.link)[1]
  const sentTo = (path, event) => ({ ...event, requestContext: { ...event.requestContext, path } })

  test.each([
    ['a path', restApi('/users'), '/prod/users?page=2'],
    ['the root', sentTo('/prod', restApi('/')), '/prod/?page=2'],
    ['a route that is named as the stage', restApi('/prod/users'), '/prod/prod/users?page=2'],
    ['a route that begins as the stage', restApi('/products'), '/prod/products?page=2'],
    ['a custom domain', sentTo('/users', restApi('/users')), '/users?page=2'],
    ['a base path of that name', sentTo('/prod/users', restApi('/prod/users')), '/prod/users?page=2'],
    ['a function URL', SOURCES['a function URL']('/users'), '/users?page=2'],
  ])("is in a page's links as it was in the request for %s", async (_, event, next) => {
    expect(await nextOf(event)).toBe(next)
  })

  const own = 'https://abc123.execute-api.eu-west-1.amazonaws.com'
  test.each([
    ['location', '/users/1', '/prod/users/1'],
    ['location', `${own}/users/`, `${own}/prod/users/`],
    ['content-location', '/users/1?a=b', '/prod/users/1?a=b'],
    ['link', '</a>; title="</b>", <https://example.com/c>', '</prod/a>; title="</b>", <https://example.com/c>'],
    ...['/prod/users/1', 'next', '?page=2', '//example.com/a', `${own}.example/a`].map((kept) => [
      'location',
      kept,
      kept,
    ]),
  ])('makes %s: %s into %s', async (name, given, sent) => {
    expect((await lambda(() => text('', { [name]: given }))(restApi('/users'))).headers[name]).toBe(sent)
  })

  test.each(['', '/api/v1'])('gives way to the linkPrefix "%s"', async (linkPrefix) => {
    expect(await nextOf(restApi('/users'), { linkPrefix })).toBe(`${linkPrefix}/users?page=2`)
  })

  test.each(['prod', '/prod/', '//example.com'])('cannot be replaced by %s', (linkPrefix) => {
    expect(() => lambda(list, { linkPrefix })).toThrow('Set linkPrefix')
  })
})
