import { install, route } from '@fetchsuite/adapters/hono'
import { conflict, errorFormat } from '@fetchsuite/core'
import { bearer } from '@fetchsuite/core/guard'
import { type } from 'arktype'
import { Hono as Hono5 } from 'hono'
import { defineHandler } from 'hono/handler'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { honoVersions, recorder } from './versions.ts'

const throwing = (error) => () => Promise.reject(error)

describe.each(await honoVersions())('%s', (_version, hono) => {
  const { Hono, HTTPException } = hono

  function installed(options = {}) {
    const app = new Hono()
    install(app, { logger: recorder().logger, ...options })
    return app
  }

  describe('what is no problem', () => {
    test('goes to the app’s own onError as it is, and a problem does not', async () => {
      const bug = new Error('bug')
      const app = new Hono().onError((error, c) => c.text(`${error === bug}`, 503))
      app.get('/bug', route({}, throwing(bug))).get('/problem', route({}, throwing(conflict())))
      expect(await (await app.request('/bug')).text()).toBe('true')
      expect((await app.request('/problem')).status).toBe(409)
    })

    test('goes to the onError of a sub-app first', async () => {
      const inner = new Hono().onError((_error, c) => c.text('', 503)).get('/', route({}, throwing(new Error('bug'))))
      expect((await installed().route('/inner', inner).request('/inner')).status).toBe(503)
    })

    describe.each([
      ['without an onError', () => new Hono()],
      ['under install', installed],
    ])('%s', (_name, create) => {
      test.each([new Error('SECRET'), Object.freeze(new Error('SECRET')), 'SECRET'])(
        'is the route’s logged 500 (%#)',
        async (error) => {
          const { lines, logger } = recorder()
          const answer = await create()
            .get('/', route({ op: 'it', logger }, throwing(error)))
            .request('/')
          const { requestId, ...said } = await answer.json()
          expect(said).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500, instance: '/' })
          expect(lines).toMatchObject([{ op: 'it', requestId, err: { message: 'SECRET' } }])
        },
      )

      test('is answered for each request that it is shared by', async () => {
        const app = create().get('/:n', route({ logger: recorder().logger }, throwing(new Error('shared'))))
        const instanceAt = async (path) => (await (await app.request(path)).json()).instance
        expect(await Promise.all(['/1', '/2'].map(instanceAt))).toEqual(['/1', '/2'])
      })
    })

    test('reaches the mapError of install', async () => {
      const app = installed({ mapError: () => conflict() }).get('/', route({}, throwing(new Error('duplicate'))))
      expect((await app.request('/')).status).toBe(409)
    })

    test('reaches onError without the token that hono/jwt quotes', async () => {
      const user = bearer({}, (token) => hono.verify(token, 'secret', 'HS256'))
      const app = new Hono()
        .onError((error, c) => c.text(error.stack, 401))
        .get('/', route({ guards: { user } }, throwing()))
      const text = await (await app.request('/', { headers: { authorization: 'Bearer not-a-token' } })).text()
      expect(text).toContain('invalid JWT token: [credential]')
    })
  })

  test('a route that calls c.notFound() is logged once', async () => {
    const { lines, logger } = recorder()
    await installed({ logger })
      .get(
        '/',
        route({ logger }, (_input, c) => c.notFound()),
      )
      .request('/')
    expect(lines).toMatchObject([{ status: 404 }])
  })

  test.each([
    ['GET', '/nowhere', 404],
    ['POST', '/', 405],
    ['GET', '/', 500],
    ['GET', '/secret', 401],
  ])('the errorFormat of install is the body of %s %s', async (method, path, code) => {
    const format = errorFormat(v.object({ code: v.number() }), ({ status }) => ({ code: status }))
    const app = installed({ errorFormat: format })
    app.get('/', throwing(new Error('bug'))).get('/secret', hono.bearerAuth({ token: 'right' }))
    expect(await (await app.request(path, { method })).json()).toEqual({ code })
  })

  describe.each([
    ['middleware', (error) => throwing(error)],
    ['a route', (error) => route({ logger: recorder().logger }, throwing(error))],
  ])('what an HTTPException from %s says', (_name, thrower) => {
    test.each([
      [403, new Response('Admins only.'), { detail: 'Admins only.' }],
      [403, new Response('Forbidden'), { detail: 'its message' }],
      [402, Response.json({ message: 'Pay.', plan: 'pro', status: 200 }), { detail: 'Pay.', plan: 'pro' }],
      [503, new Response('Back at noon.'), { detail: 'Back at noon.' }],
      [400, new Response('{', { headers: { 'content-type': 'application/json' } }), { detail: 'its message' }],
    ])('is kept in a %i, each time that it is thrown (%#)', async (status, given, said) => {
      const app = installed().get(
        '/',
        thrower(new HTTPException(status, { res: given.clone(), message: 'its message' })),
      )
      for (const _time of [1, 2]) expect(await (await app.request('/')).json()).toMatchObject({ status, ...said })
    })

    test('stays out of a 500, but for its headers', async () => {
      const res = new Response('SECRET', { headers: { 'content-security-policy': 'sandbox' } })
      const answer = await installed()
        .get('/', thrower(new HTTPException(500, { res })))
        .request('/')
      expect(await answer.text()).not.toContain('SECRET')
      expect(answer.headers.get('content-security-policy')).toBe('sandbox')
    })
  })

  test('install keeps the message of bearerAuth', async () => {
    const app = installed().use(hono.bearerAuth({ token: 'right', invalidToken: { message: 'It has expired.' } }))
    const answer = await app.request('/', { headers: { authorization: 'Bearer old' } })
    expect((await answer.json()).detail).toBe('It has expired.')
  })
})

const echoing = {
  '~standard': { version: 1, validate: ({ role }) => ({ issues: [{ message: role, path: ['role'] }] }) },
}

test.each([
  ['valibot', v.object({ role: v.picklist(['a']), name: v.string() }), ['#/name required', '#/role picklist']],
  ['zod', z.object({ role: z.enum(['a']), name: z.string() }), ['#/name required', '#/role invalid_value']],
  ['ArkType', type({ role: "'a'", name: 'string' }), ['#/name required', '#/role unit']],
  ['another library', echoing, ['#/role invalid']],
])('install keeps the errors of defineHandler with %s, and echoes nothing', async (_name, schema, expected) => {
  const app = new Hono5()
  install(app, { validationStatus: 422 })
  app.post(
    '/',
    defineHandler({ query: v.object({ n: v.string() }), json: schema })(() => ({})),
  )
  const init = { method: 'POST', body: '{"role":"CANARY"}', headers: { 'content-type': 'application/json' } }
  const problem = await (await app.request('/', init)).json()
  const errorsIn = (place) =>
    problem.errors.filter((error) => error.in === place).map((error) => `${error.pointer} ${error.code}`)
  expect([problem.status, errorsIn('query'), errorsIn('body').sort()]).toEqual([422, ['#/n required'], expected])
  expect(JSON.stringify(problem)).not.toContain('CANARY')
})
