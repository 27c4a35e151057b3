import { install, route } from '@fetchsuite/adapters/hono'
import { inspectRoutes } from 'hono/dev'
import { describe, expect, test, vi } from 'vitest'
import { honoVersions } from '../hono/versions.ts'

const fine = () => route({}, ({ reply }) => reply.ok('fine'))

describe.each(await honoVersions())('install under app.route(), on %s', (_name, { Hono }) => {
  async function warningsOf(arrange): Promise<string[]> {
    const warnings = []
    const logger = { info() {}, error() {}, warn: (_fields, message) => warnings.push(message) }
    function installed(app = new Hono()) {
      install(app, { logger })
      return app
    }
    await arrange(installed().get('/users', fine()), installed)
    await new Promise((resolve) => setTimeout(resolve))
    return warnings
  }

  test.each([
    ['in a plain app', (sub) => new Hono().route('/v1', sub)],
    ['twice', (sub) => new Hono().route('/v1', sub).route('/v2', sub)],
    ['two levels down', (sub) => new Hono().route('/api', new Hono().route('/v1', sub))],
    [
      'in an app with install that is mounted itself',
      (sub, installed) => new Hono().route('/', installed().route('/v1', sub)),
    ],
  ])('warns once for a sub-app mounted %s', async (_how, arrange) => {
    expect(await warningsOf(arrange)).toEqual([expect.stringContaining('on the outermost app')])
  })

  test.each([
    ['is not mounted', (sub) => sub.request('/users')],
    ['only has its routes listed', (sub) => inspectRoutes(sub)],
    ['is mounted in an app with install', (sub, installed) => installed().route('/v1', sub)],
    ['is mounted under a base path of one', (sub, installed) => installed().basePath('/api').route('/v1', sub)],
    ['is mounted in an app that then gets it', (sub, installed) => installed(new Hono().route('/v1', sub))],
    ['is two levels below one', (sub, installed) => installed().route('/api', new Hono().route('/v1', sub))],
  ])('is silent for an app that %s', async (_how, arrange) => {
    expect(await warningsOf(arrange)).toEqual([])
  })

  test('warns on the console without a logger, and leaves the outer app as it is', async ({ onTestFinished }) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const sub = new Hono().get('/users', fine())
    install(sub)
    const app = new Hono().route('/', sub).get('/later', (c) => c.text('later'))
    app.notFound((c) => c.text('mine', 404))

    // Only a request with one handler is answered without a promise.
    expect(app.request('/later')).toBeInstanceOf(Response)
    expect([(await app.request('/users')).status, await (await app.request('/nowhere')).text()]).toEqual([200, 'mine'])
    expect(warn).toHaveBeenCalledOnce()
    expect((await sub.request('/users', { method: 'PUT' })).status).toBe(405)
  })

  test("the outermost app's install gives a sub-app its 404 and 405", async () => {
    const app = new Hono()
    install(app)
    app.route('/v1', new Hono().get('/users', fine()))
    const answers = [await app.request('/v1/nowhere'), await app.request('/v1/users', { method: 'PUT' })]
    expect(await Promise.all(answers.map((answer) => answer.json()))).toMatchObject([{ status: 404 }, { status: 405 }])
  })
})
