import { formBody, jsonBody, notFound } from '@fetchsuite/core'
import { conditional } from '@fetchsuite/core/conditional'
import { Context, Hono } from 'hono'
import { setCookie } from 'hono/cookie'
import { cors } from 'hono/cors'
import { requestId } from 'hono/request-id'
import * as v from 'valibot'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { configureRoute, install, route } from '../hono.ts'

const Name = v.object({ name: v.string() })
const silent = { info() {}, warn() {}, error() {} }

function post(body, headers = {}) {
  const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : body
  return {
    method: 'POST',
    body: bytes,
    headers: { 'content-type': 'application/json', 'content-length': `${bytes.length}`, ...headers },
  }
}

describe('path values', () => {
  const param = v.object({ team: v.number(), name: v.optional(v.string()) })
  const teams = new Hono().get(
    '/users/:name?',
    route({ param }, ({ param, reply }) => reply.ok(param)),
  )
  const app = new Hono().route('/teams/:team', teams)

  test.each([
    ['/teams/7/users', { team: 7 }],
    ['/teams/7/users/Zo%C3%AB%2F%2541', { team: 7, name: 'Zoë/%41' }],
    ['/teams/7/users/100%', { team: 7, name: '100%' }],
  ])('in %s come from Hono', async (path, data) => expect(await (await app.request(path)).json()).toEqual({ data }))

  test('with an invalid escape are refused', async () => {
    const { errors } = await (await app.request('/teams/7/users/Zo%EB')).json()
    expect(errors).toMatchObject([{ in: 'path', pointer: '#/name', code: 'encoding' }])
  })
})

test('a route that waits for nothing is answered in one turn', () => {
  const app = new Hono()
  install(app)
  app.get(
    '/',
    route({ query: Name }, ({ query, reply }) => reply.ok(query)),
  )
  expect(app.fetch(new Request('http://localhost/?name=Ada'))).toBeInstanceOf(Response)
})

test.each([
  ['a reply', '/?name=Ada', 200],
  ['a validation problem', '/', 400],
])('%s is made without reading c.res', async (_name, path, status) => {
  const read = vi.spyOn(Context.prototype, 'res', 'get')
  onTestFinished(() => read.mockRestore())
  const app = new Hono().get(
    '/',
    route({ query: Name }, ({ reply }, c) => c.header('X-Who', 'handler') ?? reply.ok()),
  )
  expect([(await app.request(path)).status, read.mock.calls.length]).toEqual([status, 0])
})

test('configureRoute gives defaults, and the handler gets the context', async () => {
  const configured = configureRoute({ envelope: 'none', validationStatus: 422 })
  const app = new Hono().get(
    '/',
    configured({ query: Name }, ({ reply }, c) => reply.ok(c.env.REGION)),
  )
  expect(await (await app.request('/?name=Ada', {}, { REGION: 'north' })).json()).toBe('north')
  expect((await app.request('/')).status).toBe(422)
})

test('a bad default throws when a route is defined', () => {
  expect(() => configureRoute({ limits: { maxBytes: -1 } })({}, () => new Response())).toThrow(/maxBytes/)
})

describe.each(['text', 'json', 'arrayBuffer', 'bytes', 'blob'])('a body that middleware read with %s()', (method) => {
  const seen = []
  const body = jsonBody(Name, { maxBytes: 30, verify: (bytes) => seen.push([...bytes]) })
  const app = new Hono()
    .use(async (c, next) => {
      await c.req[method]()
      await next()
    })
    .post(
      '/',
      route({ body }, async ({ body, reply }, c) => reply.ok([body, await c.req.json()])),
    )

  test('reaches the route byte for byte, and the handler after it', async () => {
    const request = post('\ufeff{"name": "Zoë"}')
    expect(await (await app.request('/', request)).json()).toEqual({ data: [{ name: 'Zoë' }, { name: 'Zoë' }] })
    expect(seen.at(-1)).toEqual([...request.body])
  })

  test('is still held to the limit', async () => {
    expect((await app.request('/', post(`{"name":"${'x'.repeat(30)}"}`))).status).toBe(413)
  })

  test('is still refused if it is not UTF-8', async () => {
    const latin1 = Uint8Array.from('{"name":"Zoë"}', (character) => character.charCodeAt(0))
    expect((await (await app.request('/', post(latin1))).json()).detail).toMatch(/UTF-8/)
  })
})

test('a form that middleware has parsed reaches the route', async () => {
  const app = new Hono()
    .use((c, next) => c.req.parseBody().then(next))
    .post(
      '/',
      route({ body: formBody(Name) }, ({ body, reply }) => reply.ok(body)),
    )
  const body = new FormData()
  body.set('name', 'Ada')
  expect(await (await app.request('/', { method: 'POST', body })).json()).toEqual({ data: { name: 'Ada' } })
})

test.each([
  ['as its second parameter', async ({ reply }, c) => reply.ok(await c.req.text())],
  ['among rest parameters', async (...[{ reply }, c]) => reply.ok(await c.req.text())],
])('a handler that takes the context %s can read the body again', async (_name, handle) => {
  const app = new Hono().post('/', route({ body: jsonBody(Name) }, handle))
  expect(await (await app.request('/', post('{ "name": "Ada" }'))).json()).toEqual({ data: '{ "name": "Ada" }' })
})

describe('headers from middleware', () => {
  const app = new Hono().use(cors(), requestId(), (c, next) => {
    setCookie(c, 'a', '1')
    c.header('X-Who', 'middleware')
    return next()
  })
  install(app, { logger: silent })
  app.get(
    '/ok',
    route({}, ({ reply }, c) => {
      setCookie(c, 'b', '2')
      return reply.header('Set-Cookie', 'c=3').header('X-Who', 'handler').ok()
    }),
  )
  app.get(
    '/invalid',
    route({ query: Name }, ({ reply }) => reply.ok()),
  )
  app.get(
    '/thrown',
    route({}, () => Promise.reject(notFound())),
  )
  app.get(
    '/crash',
    route({ logger: silent }, () => Promise.reject(new Error('bug'))),
  )
  app.get(
    '/redirect',
    route({}, () => Response.redirect('http://localhost/ok')),
  )
  app.get('/plain', () => Promise.reject(new Error('bug')))

  test.each(['/ok', '/invalid', '/thrown', '/crash', '/redirect', '/plain', '/nowhere'])(
    'reach %s once',
    async (path) => {
      const { headers } = await app.request(path, { headers: { 'x-request-id': 'r1' } })
      expect([headers.get('access-control-allow-origin'), headers.get('x-request-id')]).toEqual(['*', 'r1'])
      expect(headers.getSetCookie().filter((cookie) => cookie.startsWith('a='))).toHaveLength(1)
    },
  )

  test('give way to the handler’s, but for cookies', async () => {
    const { headers } = await app.request('/ok')
    expect([headers.get('x-who'), headers.getSetCookie().map((cookie) => cookie[0])]).toEqual([
      'handler',
      ['a', 'b', 'c'],
    ])
  })

  test('name the request in a 500', async () => {
    expect((await (await app.request('/crash', { headers: { 'x-request-id': 'r1' } })).json()).requestId).toBe('r1')
  })

  test('are not repeated in a reply that c.json made', async () => {
    const plain = new Hono()
      .use(cors({ origin: 'http://a.example' }), (c, next) => {
        setCookie(c, 'a', '1')
        c.header('Vary', 'Accept')
        return next()
      })
      .get(
        '/',
        route({}, (_input, c) => c.json(1)),
      )
    const { headers } = await plain.request('/')
    expect([headers.getSetCookie(), headers.get('vary')]).toEqual([['a=1; Path=/'], 'Accept, Origin'])
  })
})

test('middleware sees what a route threw', async () => {
  const bug = new Error('bug')
  const seen = []
  const app = new Hono()
    .use((c, next) => next().then(() => seen.push(c.error, c.res.status)))
    .get(
      '/',
      route({ logger: silent }, () => Promise.reject(bug)),
    )
  await app.request('/')
  expect(seen).toEqual([bug, 500])
})

test('plain Hono renders a problem that is thrown outside a route', async () => {
  const response = await new Hono().get('/', () => Promise.reject(notFound('Gone.'))).request('/')
  expect([response.status, (await response.json()).detail]).toEqual([404, 'Gone.'])
})

test.each([
  ['a plain reply', (reply) => reply.ok(1)],
  ['a reply with headers', (reply) => reply.header('x-a', '1').ok(1)],
  ['a raw reply', (reply) => reply.raw(new Response('1'))],
])('a strong ETag on %s keeps the Cache-Control that was set on c', async (_name, answer) => {
  const app = new Hono().get(
    '/',
    route({}, ({ request, reply }, c) => {
      c.header('cache-control', 'private')
      return conditional(request, answer(reply), { etag: 7 })
    }),
  )
  expect((await app.request('/')).headers.get('cache-control')).toBe('private, no-transform')
})
