import { install, problemHook, route } from '@fetchsuite/adapters/hono'
import { conflict, handler, jsonBody } from '@fetchsuite/core'
import { bearer } from '@fetchsuite/core/guard'
import { idempotent, memoryStore } from '@fetchsuite/core/idempotency'
import { ndjson } from '@fetchsuite/core/stream'
import { vValidator } from '@hono/valibot-validator'
import { Hono as Hono5 } from 'hono'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { honoVersions, recorder } from './versions.ts'

const bug = new Error('bug')
const failing = (error) => () => Promise.reject(error)
const done = ({ reply }) => reply.noContent()

function watcher() {
  const seen = []
  const observe = ({ request, durationMs, ...event }, c) => {
    seen.push({
      ...event,
      path: new URL(request.url).pathname,
      isTimed: durationMs >= 0 && durationMs < 60_000,
      env: c.env,
    })
  }
  return { seen, options: { observe, logger: recorder().logger } }
}

const NOTE = { route: '/notes/:id', op: 'note', path: '/notes/1', isTimed: true, env: 'env' }

describe.each((await honoVersions()).slice(0, 2))('%s', (version, { Hono, HTTPException }) => {
  describe.each(['alone', 'under install'])('a route %s', (setting) => {
    test.each([
      ['a reply', {}, done, { status: 204 }],
      ['a foreign response', {}, () => new Response(null, { status: 503 }), { status: 503 }],
      [
        'invalid input',
        { query: v.object({ a: v.string() }) },
        done,
        { status: 400, problemType: '/errors/validation-error' },
      ],
      ['a refusal', { guards: { user: bearer({}, () => true) } }, done, { status: 401, problemType: 'about:blank' }],
      ['a problem', {}, failing(conflict()), { status: 409, problemType: 'about:blank' }],
      ['an HTTPException', {}, failing(new HTTPException(403)), { status: 403, problemType: 'about:blank' }],
      ['a bug', {}, failing(bug), { status: 500, problemType: 'about:blank', error: bug }],
    ])('is seen once, for %s', async (_kind, spec, handle, event) => {
      const { seen, options } = watcher()
      const app = new Hono().get('/notes/:id', route({ ...options, op: 'note', ...spec }, handle))
      if (setting === 'under install') install(app, options)
      expect((await app.request('/notes/1', {}, 'env')).status).toBe(event.status)
      expect(seen).toEqual([{ ...NOTE, ...event }])
    })
  })

  test.each([
    ['GET', '/nowhere', { status: 404, route: undefined }],
    ['POST', '/plain', { status: 405, route: undefined }],
    ['GET', '/plain', { status: 500, route: '/plain', error: bug }],
    ['GET', '/unwatched', { status: 500, route: '/unwatched', error: { message: 'bug' } }],
    ['GET', '/missing', { status: 404 }],
  ])('install sees %s %s once', async (method, path, event) => {
    const { seen, options } = watcher()
    const app = new Hono()
      .get('/plain', failing(bug))
      .get('/unwatched', route({ logger: options.logger }, failing(bug)))
      .get(
        '/missing',
        route(options, (_input, c) => c.notFound()),
      )
    install(app, options)
    await app.request(path, { method })
    expect(seen).toMatchObject([{ ...event, problemType: 'about:blank', isTimed: true }])
  })

  test('install sees middleware that fails after a route has answered', async () => {
    const { seen, options } = watcher()
    const app = new Hono().get('/', (_c, next) => next().then(failing(bug)), route(options, done))
    install(app, options)
    expect((await app.request('/')).status).toBe(500)
    expect(seen).toMatchObject([{ status: 204 }, { status: 500, error: { message: 'bug' } }])
  })

  test.runIf(version === 'Hono 5')('a route sees the answer of the app’s own onError', async () => {
    const { seen, options } = watcher()
    const app = new Hono()
      .onError((_error, c) => c.text('', 502))
      .get('/notes/:id', route({ ...options, op: 'note' }, failing(bug)))
    expect((await app.request('/notes/1', {}, 'env')).status).toBe(502)
    expect(seen).toEqual([{ ...NOTE, status: 502, error: bug }])
  })
})

test('install sees the refusal of problemHook', async () => {
  const { seen, options } = watcher()
  const app = new Hono5().get('/', vValidator('query', v.object({ a: v.string() }), problemHook))
  install(app, options)
  await app.request('/')
  expect(seen).toMatchObject([{ status: 400, route: '/', isTimed: true }])
})

test('a handler gives its path, and a stream that fails later is still seen once', async () => {
  const { seen, options } = watcher()
  const fetch = handler(
    { ...options, op: 'note', path: '/notes/:id', responses: { 200: ndjson(v.number()) } },
    ({ reply }) =>
      reply.stream(async function* () {
        yield 1
        throw bug
      }),
  )
  expect(await (await fetch(new Request('http://localhost/notes/1'), { env: 'env' })).text()).toContain('$problem')
  expect(seen).toEqual([{ ...NOTE, status: 200 }])
})

test('a replayed answer is seen too', async () => {
  const { seen, options } = watcher()
  const idempotency = idempotent({ store: memoryStore(), scope: 'all' })
  const app = new Hono5().post('/', route({ ...options, idempotency, body: jsonBody() }, done))
  const headers = { 'idempotency-key': 'k', 'content-type': 'application/json' }
  for (const _time of [1, 2]) await app.request('/', { method: 'POST', body: '1', headers })
  expect(seen).toMatchObject([{ status: 204 }, { status: 204 }])
})

test.each([
  ['throws', () => bug.missing.member],
  ['rejects', failing(bug)],
])('an observer that %s is logged, and changes no answer', async (_name, observe) => {
  const { logger, lines } = recorder()
  const work = []
  const fetch = handler({ logger, observe }, done)
  expect((await fetch(new Request('http://localhost/'), {}, { waitUntil: (one) => work.push(one) })).status).toBe(204)
  await Promise.all(work)
  expect(lines.map(({ level }) => level)).toEqual(['info', 'error'])
})
