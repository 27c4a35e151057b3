import { route } from '@fetchsuite/adapters/hono'
import { jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { honoVersions } from '../hono/versions.ts'
import { appWith, call, callOf, list, post, withMcp } from './connect.ts'

const param = v.record(v.string(), v.string())
const echo = route({ op: 'it', tool: true, param }, ({ param, reply }) => reply.ok(param))

describe.each(await honoVersions())('in %s', (_, { Hono, basicAuth, csrf, methodOverride }) => {
  const OTHERS = {
    'a route': (ran) => route({}, ({ reply }) => reply.ok(ran())),
    'a plain handler': (ran) => (c) => c.json(ran()),
    'a handler that takes next': (ran) => (c, _next) => c.json(ran()),
  }

  describe.each(Object.entries(OTHERS))('%s that comes first does not run', (_, make) => {
    test.each([
      ['get', '/tags/export', '/tags/:name', { name: 'export' }],
      ['all', '/tags/export', '/tags/:name', { name: 'export' }],
      ['get', '/tags/é', '/tags/:name', { name: 'é' }],
      ['get', '/tags/:id{[0-9]+}', '/tags/:name', { name: '7' }],
      ['get', '/tags/exp*', '/tags/*', { wildcard: 'export' }],
      ['get', '/tags', '/tags/:name?', {}],
      ['get', '/tags/:name', '/tags/*', { wildcard: 'a' }],
      ['get', '/:kind/export', '/tags/:name', { name: 'export' }],
      ['all', '/files/admin/*', '/files/*', { wildcard: 'admin/users' }],
      ['get', '/files/admin/users', '/files/:path{.+}', { path: 'admin/users' }],
    ])('at %s %s, for a tool at %s', async (method, otherPath, path, values) => {
      const ran = vi.fn(() => 'other')
      const part = new Hono()[method](otherPath, make(ran)).get(path, echo)
      // A sub-app with its own `onError` has its handlers wrapped.
      part.onError((_error, c) => c.text('failed', 500))
      const app = withMcp(new Hono().basePath('/api').route('/v1', part))
      const result = await call(app, { param: values }, { url: 'http://localhost/api/mcp' })
      expect(result).toMatchObject({ isError: true, text: expect.stringContaining('own route') })
      expect(ran).not.toHaveBeenCalled()
    })
  })

  test("middleware on the route's path runs, in order", async () => {
    const seen = []
    const noting = (name) => (c, next) => {
      if (c.req.path !== '/mcp') seen.push(name)
      return next()
    }
    const tags = new Hono().use(noting('part')).use('/:id{[0-9]+}', noting('numbers'))
    tags.delete('/:id', noting('namesake')).delete('/*', noting('method')).delete('/:name', noting('own'), echo)
    const app = withMcp(new Hono().use(csrf(), noting('all')).use('/other/*', noting('other')).route('/tags', tags))
    expect((await call(app, { param: { name: '7' } })).structuredContent.data).toEqual({ name: '7' })
    expect(seen).toEqual(['all', 'part', 'numbers', 'namesake', 'method', 'own'])
  })

  test('middleware that asks for a password gets the caller’s, or refuses with its own 401', async () => {
    const app = withMcp(new Hono().use('/admin/*', basicAuth({ username: 'a', password: 'b' })).get('/admin/it', echo))
    const refused = await post(app, callOf({}))
    expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([401, expect.stringMatching(/^Basic/)])
    expect((await call(app, {}, { headers: { authorization: `Basic ${btoa('a:b')}` } })).text).toBe('{"data":{}}')
  })

  test.each([
    ['no query', {}],
    ['an open query', { query: v.record(v.string(), v.string()) }],
  ])('with %s, an undeclared name does not reach middleware that routes by it', async (_name, spec) => {
    const app = new Hono()
    const remove = vi.fn((c) => c.text('deleted'))
    app
      .use(methodOverride({ app, query: '_method' }))
      .delete('/it', remove)
      .post(
        '/it',
        route({ op: 'it', tool: true, ...spec }, ({ reply }) => reply.ok(1)),
      )
    expect((await call(withMcp(app), { query: { _method: 'DELETE' } })).isError).toBe(true)
    expect(remove).not.toHaveBeenCalled()
  })
})

test.each([
  [{}],
  [{ name: '' }],
  [{ name: '.' }],
  [{ name: '..' }],
  [{ name: '\ud800' }],
  [{ name: 'a', hush: 'b' }],
  ['hush'],
])('the param %j is refused', async (values) => {
  const result = await call(withMcp(new Hono().get('/tags/:name', echo)), { param: values })
  expect([result.isError, JSON.parse(result.text).status]).toEqual([true, 400])
  expect(result.text).not.toContain('hush')
})

test.each([
  ['/tags/:name', 'name'],
  ['/tags/:name?', 'name'],
  ['/tags/:name{.+}', 'name'],
  ['/tags/*', 'wildcard'],
])('a value of %s arrives whole', async (path, name) => {
  const tool = route({ op: 'it', tool: true, param: v.object({ [name]: v.string() }) }, ({ param, reply }) =>
    reply.ok(param),
  )
  const app = withMcp(new Hono().get('/admin', (c) => c.text('other')).get(path, tool))
  for (const value of ['../admin', '%2e%2e/admin', '..%2Fadmin', 'a?b=c#d', '..\\admin', '//other.example', 'é 😀']) {
    expect((await call(app, { param: { [name]: value } })).structuredContent.data).toEqual({ [name]: value })
  }
})

test("a value of the base path is the endpoint's own, and no argument", async () => {
  const app = withMcp(new Hono().basePath('/:tenant').get('/tags/:name', echo))
  const options = { url: 'http://localhost/acme/mcp' }
  expect(Object.keys((await list(app, options))[0].inputSchema.properties.param.properties)).toEqual(['name'])
  expect((await call(app, { param: { name: 'a' } }, options)).structuredContent.data).toEqual({
    tenant: 'acme',
    name: 'a',
  })
  expect((await call(app, { param: { name: 'a', tenant: 'rival' } }, options)).isError).toBe(true)
})

test('a tool cannot call the endpoint', async () => {
  const app = withMcp(new Hono())
  app.post(
    '/:name',
    route({ op: 'it', tool: true, body: jsonBody() }, ({ reply }) => reply.noContent()),
  )
  const args = { param: { name: 'mcp' }, json: { jsonrpc: '2.0', id: 1, method: 'ping' } }
  expect((await call(app, args)).text).toContain('own route')
})

test('a route for any method is called with POST', async () => {
  const app = appWith({}, ({ request, reply }) => reply.ok(request.method), { method: 'ALL' })
  expect((await call(app)).structuredContent.data).toBe('POST')
})
