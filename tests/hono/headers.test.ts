import { install, route } from '@fetchsuite/adapters/hono'
import { notFound, problem } from '@fetchsuite/core'
import { conditional } from '@fetchsuite/core/conditional'
import { anyOf, apiKey, bearer, optional } from '@fetchsuite/core/guard'
import { sse } from '@fetchsuite/core/stream'
import { cache } from 'hono/cache'
import * as v from 'valibot'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { honoVersions, recorder } from './versions.ts'

const quiet = route.with({ logger: recorder().logger })
const setting = (headers) => (c, next) => {
  for (const [name, value] of Object.entries(headers)) c.header(name, value)
  return next?.()
}
const key = apiKey({ header: 'X-Key' }, (sent) => sent)
const user = bearer({}, (token) => token)

const VERSIONS = await honoVersions()

describe.each(VERSIONS)('%s', (_version, hono) => {
  const { Hono, setCookie } = hono

  describe.each([
    ['alone', () => []],
    ['behind cors()', () => [hono.cors()]],
  ])('%s', (_name, middleware) => {
    test.each([
      ['a plain reply', (reply) => reply.ok(1)],
      ['one with headers', (reply) => reply.header('X-Own', '1').ok(1)],
      ['an empty one', (reply) => reply.noContent()],
      ['text', (reply) => reply.text('1')],
    ])('what is set on c after %s was made is sent', async (_kind, make) => {
      const handle = ({ reply }, c) => {
        c.header('X-Step', 'early')
        setCookie(c, 'early', '1')
        const made = make(reply)
        c.header('X-Step', 'late')
        setCookie(c, 'late', '2')
        return made
      }
      const { headers } = await new Hono().get('/', ...middleware(), quiet({}, handle)).request('/')
      expect([headers.get('x-step'), headers.getSetCookie()]).toEqual(['late', ['early=1; Path=/', 'late=2; Path=/']])
    })
  })

  describe.each([
    ['without an onError', (app) => app],
    ['under install', (app) => install(app, { logger: recorder().logger }) ?? app],
    ['under an onError', (app) => app.onError((_error, c) => c.text('', 500))],
  ])('%s', (_name, prepare) => {
    test.each([
      ['a problem', () => Promise.reject(notFound())],
      ['a returned problem', () => notFound()],
      ['a bug', () => Promise.reject(new Error('bug'))],
      ['an HTTPException', () => Promise.reject(new hono.HTTPException(403))],
      ['data that breaks its schema', (reply) => reply.ok('one')],
    ])('%s drops the headers of a success, and keeps those of middleware', async (_kind, fail) => {
      const ofMiddleware = { 'cache-control': 'max-age=5', 'content-language': 'de', 'x-trace': 't' }
      const dropped = {
        etag: '"1"',
        expires: '0',
        'content-disposition': 'attachment',
        'cdn-cache-control': 'max-age=9',
      }
      const kept = { 'content-security-policy': 'sandbox', 'ratelimit-remaining': '3' }
      const handle = ({ reply }, c) => setting({ ...dropped, ...kept, 'cache-control': 'public' })(c) ?? fail(reply)
      const app = prepare(new Hono()).get('/', setting(ofMiddleware), quiet({ responses: { 200: v.number() } }, handle))
      const { 'content-type': _type, ...headers } = Object.fromEntries((await app.request('/')).headers)
      expect(headers).toEqual({ ...ofMiddleware, ...kept })
    })
  })

  test('a failure keeps no-store, and the headers of its problem', async () => {
    const failure = problem(416, { headers: { 'content-range': 'bytes */1' } })
    const handle = (_input, c) => c.header('Cache-Control', 'no-store') ?? Promise.reject(failure)
    const { headers } = await new Hono().get('/', quiet({}, handle)).request('/')
    expect([headers.get('cache-control'), headers.get('content-range')]).toEqual(['no-store', 'bytes */1'])
  })

  const ok = ({ reply }) => reply.ok(1)
  const tagged = ({ request, reply }) => conditional(request, reply.ok(1), { etag: 7 })
  const stream = ({ reply }) => reply.stream(async function* () {})
  test.each([
    ['a reply', { key }, {}, ok, 'private', 'X-Key'],
    ['a caller without the optional token', { user: optional(user) }, {}, ok, 'private', 'Authorization'],
    ['either credential', { who: anyOf(key, user) }, {}, ok, 'private', 'X-Key, Authorization'],
    ['a refusal', { user }, {}, ok, 'private', 'Authorization'],
    ['a problem', { key }, {}, () => notFound(), 'private', 'X-Key'],
    ['a redirect', { key }, {}, () => Response.redirect('http://localhost/', 301), 'private', 'X-Key'],
    ['a strong ETag', { key }, {}, tagged, 'private, no-transform', 'X-Key'],
    ['events', { key }, {}, stream, 'private, no-cache, no-transform', 'X-Key'],
    ['a Vary of middleware', { key }, { vary: 'Origin' }, ok, 'private', 'X-Key, Origin'],
    ['a Vary that has it', { key }, { vary: 'x-key' }, ok, 'private', 'x-key'],
    ['caching of middleware', { key }, { 'cache-control': 'max-age=5' }, tagged, 'max-age=5, no-transform', 'X-Key'],
    ['a public answer', { key }, { 'cache-control': 'public' }, ok, 'public', null],
    ['no credential', {}, {}, ok, null, null],
  ])('the caching behind a credential, for %s', async (_kind, guards, earlier, handle, cacheControl, vary) => {
    const responses = handle === stream ? { responses: { 200: sse(v.number()) } } : {}
    const app = new Hono().get('/', setting(earlier), quiet({ guards, ...responses }, handle))
    const { headers } = await app.request('/', { headers: { 'x-key': 'a' } })
    expect([headers.get('cache-control'), headers.get('vary')]).toEqual([cacheControl, vary])
  })
})

test('Hono’s cache() keeps a public answer, and not that of an API key', async () => {
  const [[, { Hono }]] = VERSIONS
  const kept = new Map()
  const store = { match: async (url) => kept.get(url)?.clone(), put: async (url, response) => kept.set(url, response) }
  vi.stubGlobal('caches', { open: async () => store })
  onTestFinished(() => vi.unstubAllGlobals())
  const app = new Hono()
    .use(cache({ cacheName: 'all', wait: true }))
    .get(
      '/mine',
      quiet({ guards: { key } }, ({ key, reply }) => reply.ok(key)),
    )
    .get(
      '/open',
      quiet({}, ({ reply }) => reply.ok(1)),
    )
  const ask = async (path, sent) => (await (await app.request(path, { headers: { 'x-key': sent } })).json()).data
  expect([await ask('/mine', 'a'), await ask('/mine', 'b'), await ask('/open', 'a'), kept.size]).toEqual([
    'a',
    'b',
    1,
    1,
  ])
})
