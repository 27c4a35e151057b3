import { install, route } from '@fetchsuite/adapters/hono'
import { jsonBody, unauthorized } from '@fetchsuite/core'
import { anyOf, apiKey, basic, bearer, guard } from '@fetchsuite/core/guard'
import { idempotent, memoryStore } from '@fetchsuite/core/idempotency'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { honoVersions, recorder } from './versions.ts'

const { logger } = recorder()
const Id = v.object({ id: v.number() })
const done = ({ reply }) => reply.noContent()
const mapError = (error) => (error instanceof RangeError ? unauthorized() : undefined)
const throwing = (make) => () => {
  throw make()
}
const SENT = {
  method: 'POST',
  body: '{"id":1}',
  headers: { 'content-type': 'application/json', authorization: 'Bearer t', 'idempotency-key': 'k' },
}

describe.each(await honoVersions())('%s', (_version, { Hono, HTTPException }) => {
  function installed(options?) {
    const app = new Hono()
    install(app, { logger, ...options })
    return app
  }

  describe.each([
    ['a problem', throwing(unauthorized), {}],
    ['an HTTPException', throwing(() => new HTTPException(401)), {}],
    ['the route’s mapError', throwing(() => new RangeError()), { mapError }],
    ['the mapError of install', throwing(() => new RangeError()), {}],
  ])('a 401 from %s has the challenge', (_name, refuse, options) => {
    const user = bearer({}, (token) => token)
    const idempotency = () => idempotent({ store: memoryStore(), scope: 'all' })

    test.each([
      ['a body’s verify', { body: jsonBody(Id, { verify: refuse }) }, done, /^Signature$/],
      ['that of a keyed route', { body: jsonBody(Id, { verify: refuse }), idempotency: idempotency() }, done, /^Sig/],
      ['a credential’s verify', { guards: { user: bearer({}, refuse) } }, done, /^Bearer /],
      ['a guard behind a credential', { guards: { active: guard({ guards: { user } }, refuse) } }, done, /^Bearer /],
      [
        'the handler',
        {
          guards: {
            user: anyOf(
              basic({}, () => 1),
              user,
            ),
          },
        },
        refuse,
        /^Bearer realm="api"$/,
      ],
    ])('in %s', async (_place, spec, handle, challenge) => {
      const app = installed({ mapError }).post('/', route({ logger, ...options, ...spec }, handle))
      const { status, headers } = await app.request('/', SENT)
      expect([status, headers.get('www-authenticate')]).toEqual([401, expect.stringMatching(challenge)])
    })
  })

  test('what install answers for a route behind a credential is private', async () => {
    const key = apiKey({ header: 'X-Key' }, (sent) => sent)
    const app = installed({ mapError }).get(
      '/',
      route(
        { guards: { key } },
        throwing(() => new RangeError()),
      ),
    )
    const { headers } = await app.request('/', { headers: { 'x-key': 'k' } })
    expect([headers.get('cache-control'), headers.get('vary')]).toEqual(['private', 'X-Key'])
  })

  test.each([
    ['untouched', () => {}],
    ['read', (c) => c.res.text()],
  ])('middleware that fails after a success, its body %s, keeps only its own headers', async (_name, use) => {
    const app = installed().use(async (c, next) => {
      c.header('Content-Language', 'de')
      await next()
      await use(c)
      throw new Error('late')
    })
    const cached = ({ reply }) => reply.header('Cache-Control', 'max-age=600').header('ETag', '"1"').ok(1)
    const { status, headers } = await app.get('/', route({}, cached)).request('/')
    expect([status, Object.fromEntries(headers)]).toEqual([
      500,
      { 'content-language': 'de', 'content-type': 'application/problem+json' },
    ])
  })

  test('c.notFound() under install is a problem, also where 404 has a schema', async () => {
    const app = installed().get(
      '/',
      route({ responses: { 200: Id, '4XX': Id } }, (_input, c) => c.notFound()),
    )
    expect(await (await app.request('/')).json()).toMatchObject({ status: 404, title: 'Not Found' })
  })

  test.each([
    [{ 200: Id }, 'kept'],
    [{ 200: Id, 409: Id }, undefined],
    [{ 200: Id, default: Id }, undefined],
  ])('the members of an HTTPException’s response get around no schema (%#)', async (responses, other) => {
    const conflict = throwing(() => new HTTPException(409, { res: Response.json({ message: 'Taken', other: 'kept' }) }))
    const body = await (await new Hono().get('/', route({ responses }, conflict)).request('/')).json()
    expect([body.status, body.detail, body.other]).toEqual([409, 'Taken', other])
  })

  test('a wildcard reaches param, and its pattern observe', async () => {
    const patterns = []
    const spec = { param: v.object({ wildcard: v.string() }), observe: (event) => patterns.push(event.route) }
    const app = new Hono()
      .use((_c, next) => next())
      .get(
        '/files/*',
        route(spec, ({ param, reply }) => reply.ok(param)),
      )
    expect([await (await app.request('/files/a/b')).json(), patterns]).toEqual([
      { data: { wildcard: 'a/b' } },
      ['/files/*'],
    ])
  })
})
