import { route } from '@fetchsuite/adapters/hono'
import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { honoVersions, recorder } from '../hono/versions.ts'
import { call, callOf, list, post, withMcp } from './connect.ts'

const whereAmI = route({ op: 'it', tool: true }, ({ reply }, c) => reply.ok([c.req.path, c.get('via')]))
const at = (base, headers) => ({ url: `http://localhost${base}/mcp`, headers })
const versions = await honoVersions()

// It comes first, so that no earlier `mountMcp` has prepared Hono for it.
test('an app may get its endpoint while it is being mounted', async () => {
  const root = new Hono().route('/api', withMcp(new Hono().get('/it', whereAmI)))
  expect((await call(root, {}, at('/api'))).structuredContent.data[0]).toBe('/api/it')
})

describe.each(versions)('an endpoint whose app is mounted in another, in %s', (_, { Hono, basicAuth }) => {
  const part = (options) => withMcp(new Hono().get('/admin/it', whereAmI), options)
  const noting = (name) => (c, next) => {
    c.set('via', name)
    return next()
  }

  test.each([
    ['/', ''],
    ['/api', '/api'],
    ['/:tenant', '/acme'],
  ])("at %s, runs the outer app's middleware on a tool's path", async (prefix, base) => {
    const root = new Hono().use(`${base}/admin/*`, basicAuth({ username: 'a', password: 'b' }), noting('root'))
    const inner = part()
    root.route(prefix, inner)
    expect((await post(root, callOf({}), at(base))).status).toBe(401)
    const { structuredContent } = await call(root, {}, at(base, { authorization: `Basic ${btoa('a:b')}` }))
    expect(structuredContent.data).toEqual([`${base}/admin/it`, 'root'])
  })

  test('goes through whichever app the message came through', async () => {
    const inner = part()
    inner.onError((_error, c) => c.text('failed', 500))
    const middle = new Hono().use(noting('middle')).route('/v1', inner).route('/v2', inner)
    const root = new Hono().basePath('/api').route('/', middle)
    const dataOf = async (app, base) => (await call(app, {}, at(base))).structuredContent.data
    expect(await dataOf(inner, '')).toEqual(['/admin/it', null])
    expect(await dataOf(middle, '/v1')).toEqual(['/v1/admin/it', 'middle'])
    expect(await dataOf(root, '/api/v2')).toEqual(['/api/v2/admin/it', 'middle'])
  })

  test("has only its own app's tools, and does not reach the outer app's routes", async () => {
    const root = new Hono().get('/api/tags/export', route({ op: 'outer', tool: true }, whereAmI))
    root.route('/api', withMcp(new Hono().get('/tags/:name', whereAmI)))
    expect((await list(root, at('/api'))).map(({ name }) => name)).toEqual(['it'])
    expect((await call(root, { param: { name: 'export' } }, at('/api'))).text).toContain('own route')
  })

  test('has its OAuth metadata at the root', async () => {
    const oauth = { resource: 'https://api.example/api/mcp', authorizationServers: ['https://auth.example'] }
    const response = await new Hono()
      .route('/api', part({ oauth }))
      .request('/.well-known/oauth-protected-resource/api/mcp')
    expect((await response.json()).resource).toBe(oauth.resource)
  })

  test('serves nothing where its routes were copied by other means', async () => {
    const { lines, logger } = recorder()
    const root = new Hono()
    for (const { method, path, handler } of part({ logger }).routes) root.on(method, path, handler)
    expect((await post(root, callOf({}))).status).toBe(500)
    expect(lines[0].err.message).toContain('Call mountMcp on the outermost app')
  })
})
