import { install, route } from '@fetchsuite/adapters/hono'
import { mountDocs, openapi } from '@fetchsuite/adapters/hono/openapi'
import { conflict, errorFormat, jsonBody } from '@fetchsuite/core'
import { apiKey, bearer } from '@fetchsuite/core/guard'
import { idempotent, memoryStore } from '@fetchsuite/core/idempotency'
import { Hono } from 'hono'
import { setCookie } from 'hono/cookie'
import { cors } from 'hono/cors'
import { HTTPException } from 'hono/http-exception'
import { requestId } from 'hono/request-id'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'

const once = (options) => idempotent({ store: memoryStore(), scope: 'tests', ...options })
const created = () => vi.fn(({ reply }) => reply.created(crypto.randomUUID()))

async function post(app, path = '/', { headers, body = '{}', env } = {}) {
  const init = {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/json', 'idempotency-key': 'k', ...headers },
  }
  const response = await app.request(path, init, env)
  const given = Object.fromEntries(response.headers)
  return {
    status: response.status,
    headers: given,
    text: await response.text(),
    isReplay: 'idempotent-replayed' in given,
  }
}

test('guards run for a retry too, and say whose key it is', async () => {
  const users = new Set(['ada', 'bob'])
  const guards = { user: bearer({}, (token) => users.has(token) && { id: token }) }
  const idempotency = once({ store: (c) => c.env.keys, scope: ({ user }, c) => [c.env.tenant, user.id] })
  const app = new Hono().post('/', route.with({ guards })({ idempotency }, created()))
  const keys = memoryStore()
  const as = (token, tenant = 1) =>
    post(app, '/', { headers: { authorization: `Bearer ${token}` }, env: { keys, tenant } })

  const [ada, bob, otherAda] = [await as('ada'), await as('bob'), await as('ada', 2)]
  expect(new Set([ada.text, bob.text, otherAda.text]).size).toBe(3)
  expect(await as('bob')).toMatchObject({ text: bob.text, isReplay: true })
  users.delete('ada')
  expect((await as('ada')).status).toBe(401)
})

test('a replay is as private as the first answer, and is observed once', async () => {
  const observe = vi.fn()
  const guards = { caller: apiKey({ header: 'x-api-key' }, () => 'ada') }
  const app = new Hono().use((c, next) => c.header('vary', 'Accept') ?? next())
  app.post('/', route({ guards, observe, idempotency: once() }, created()))
  const send = () => post(app, '/', { headers: { 'x-api-key': 'a' } })
  const [first, second] = [await send(), await send()]
  expect(first.headers['cache-control']).toContain('private')
  expect(second.headers).toEqual({ ...first.headers, vary: expect.any(String), 'idempotent-replayed': 'true' })
  expect(second.headers.vary.toLowerCase().split(', ').sort()).toEqual(['accept', 'x-api-key'])
  expect(observe.mock.calls.map(([{ status }]) => status)).toEqual([201, 201])
})

test('a retry may have a newer credential in its query', async () => {
  const guards = { caller: apiKey({ query: 'token' }, () => 'ada') }
  const app = new Hono().post('/', route({ guards, idempotency: once({ scope: ({ caller }) => caller }) }, created()))
  await post(app, '/?token=old&a=1')
  expect((await post(app, '/?token=new&a=1')).isReplay).toBe(true)
})

test('an error is mapped and logged once, with or without a key', async () => {
  const [mapError, error] = [vi.fn(), vi.fn()]
  const app = new Hono()
  install(app)
  app.post(
    '/',
    route({ idempotency: once(), mapError, logger: { error } }, () => Promise.reject(new Error('broken'))),
  )
  expect([(await post(app)).status, (await app.request('/', { method: 'POST' })).status]).toEqual([500, 500])
  expect([mapError.mock.calls.length, error.mock.calls.length]).toEqual([2, 2])
})

test('each route has its own keys, for all the paths that it matches', async () => {
  const idempotency = once()
  const orders = () => new Hono().post('/:id/pay', route({ idempotency }, created()))
  const app = new Hono().route('/orders', orders()).route('/invoices', orders())
  const answers = []
  for (const path of ['/orders/1/pay', '/invoices/1/pay', '/orders/2/pay', '/orders/1/pay'])
    answers.push(await post(app, path))
  expect(answers.map(({ status, isReplay }) => [status, isReplay])).toEqual([
    [201, false],
    [201, false],
    [422, false],
    [201, true],
  ])
})

test.each([
  ['reply', ({ reply }) => reply.created(1)],
  ['c.json', (_, c) => c.json(1, 201)],
  ['a thrown problem', () => Promise.reject(conflict())],
])('with %s, the handler’s headers are replayed and those of middleware are new', async (_, end) => {
  const app = new Hono().use(requestId(), cors({ origin: (origin) => origin }), async (c, next) => {
    c.header('cache-control', 'no-store')
    setCookie(c, 'visit', c.get('requestId'))
    await next()
  })
  const handle = (input, c) => {
    c.header('location', '/things/1')
    c.header('cache-control', 'private')
    setCookie(c, 'session', 's3cret')
    return end(input, c)
  }
  app.post('/', route({ idempotency: once() }, handle))
  const from = (name) => post(app, '/', { headers: { origin: `https://${name}.example`, 'x-request-id': name } })

  const [first, second] = [await from('first'), await from('second')]
  expect([second.status, second.text]).toEqual([first.status, first.text])
  expect(second.headers).toEqual({
    ...first.headers,
    location: '/things/1',
    'cache-control': 'private',
    'idempotent-replayed': 'true',
    'access-control-allow-origin': 'https://second.example',
    'x-request-id': 'second',
    'set-cookie': 'visit=second; Path=/',
  })
})

test.each([
  ['the handler', false],
  ['middleware and the handler', true],
])('a body that only %s read is part of the request', async (_, hasMiddleware) => {
  const app = new Hono()
  if (hasMiddleware) app.use((c, next) => c.req.json().then(next))
  app.post(
    '/',
    route({ idempotency: once() }, async ({ reply }, c) => reply.ok(await c.req.json())),
  )
  const answers = [
    await post(app, '/', { body: '1' }),
    await post(app, '/', { body: '1' }),
    await post(app, '/', { body: '2' }),
  ]
  expect(answers).toMatchObject([{ text: '{"data":1}' }, { isReplay: true }, { status: 422 }])
})

describe('an error', () => {
  class SoldOut extends Error {}
  const throwing = (error) => vi.fn(() => Promise.reject(error))

  test('that goes to onError frees the key', async () => {
    const handle = throwing(new SoldOut())
    const app = new Hono().onError((error, c) => c.text(error.constructor.name, 409))
    app.post('/', route({ idempotency: once() }, handle))
    expect([await post(app), await post(app)]).toMatchObject(Array(2).fill({ text: 'SoldOut', isReplay: false }))
    expect(handle).toHaveBeenCalledTimes(2)
  })

  test.each([
    ['mapError', new SoldOut()],
    ['Hono’s HTTPException', new HTTPException(409)],
  ])('that %s makes a 409 is kept in the route’s format, which the key’s own problems have too', async (_, error) => {
    const spec = {
      idempotency: once(),
      mapError: (thrown) => (thrown instanceof SoldOut ? conflict() : undefined),
      errorFormat: errorFormat(v.object({ code: v.number() }), ({ status }) => ({ code: status })),
    }
    const app = new Hono()
    install(app)
    app.post('/', route(spec, throwing(error)))
    expect([await post(app), await post(app), await post(app, '/?other')]).toMatchObject([
      { text: '{"code":409}', isReplay: false },
      { text: '{"code":409}', isReplay: true, headers: { 'content-type': 'application/json' } },
      { text: '{"code":422}' },
    ])
  })
})

describe('the document', () => {
  function operationOf(spec) {
    const app = new Hono().post(
      '/',
      route({ body: jsonBody(v.object({})), responses: { 201: v.string() }, ...spec }, created()),
    )
    return openapi(app, { info: { title: 'Tests', version: '1' } }).paths['/'].post
  }

  test.each([false, true])('has the header (required: %s), its problems and the mark of a replay', (required) => {
    const { parameters, responses } = operationOf({ idempotency: once({ required }) })
    const schema = { type: 'string', minLength: 1, maxLength: 255 }
    expect(parameters).toMatchObject([{ name: 'Idempotency-Key', in: 'header', required, schema }])
    const slugs = { 400: 'KeyInvalid', 409: 'KeyInUse', 410: 'AnswerNotKept', 422: 'KeyReused', 503: 'Unavailable' }
    for (const [status, slug] of Object.entries(slugs))
      expect(JSON.stringify(responses[status].content)).toContain(`Idempotency${slug}`)
    const having = (header) => Object.keys(responses).filter((status) => responses[status].headers?.[header])
    expect([having('Idempotent-Replayed'), having('Retry-After')]).toEqual([['201'], ['409', '503']])
  })

  test('names the header once if the route’s own schema has it too', () => {
    const header = v.object({ 'idempotency-key': v.optional(v.pipe(v.string(), v.uuid())) })
    const { parameters } = operationOf({ idempotency: once({ required: true }), header })
    expect(parameters).toMatchObject([{ required: true, schema: { format: 'uuid' } }])
  })

  test('has no header where the key comes from the input, and marks no answer that frees its key', () => {
    const { parameters, responses } = operationOf({
      idempotency: once({ key: () => 'a' }),
      responses: { 201: null, 429: null },
    })
    expect(parameters).toBeUndefined()
    expect(JSON.stringify(responses)).not.toContain('KeyInvalid')
    expect(Object.keys(responses).filter((status) => responses[status].headers?.['Idempotent-Replayed'])).toEqual([
      '201',
    ])
  })

  test('has a page for each of its problems', async () => {
    const app = new Hono().post('/', route({ idempotency: once() }, created()))
    mountDocs(app, { info: { title: 'Tests', version: '1' } })
    expect(await (await app.request('/errors/idempotency-key-reused')).text()).toContain('Use a new key')
  })

  test('of any other route has none of it', () => {
    expect(JSON.stringify(operationOf({}))).not.toMatch(/idempoten/i)
  })
})
