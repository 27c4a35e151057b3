import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { configureRoute, install, route } from '@fetchsuite/adapters/hono'
import { mountDocs, openapi } from '@fetchsuite/adapters/hono/openapi'
import { defineProblem } from '@fetchsuite/core'
import { Hono } from 'hono'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { ROOT } from '../support/server.ts'
import { info } from './contract.ts'

const MARKUP = `"'></title></script><img src=x onerror=alert(1)>`
const Taken = defineProblem('taken', { status: 409, title: 'Taken', description: 'Somebody has it.' })
const query = v.object({ n: v.number() })
const refuse = () => Promise.reject(Taken())

function documented(options = {}, app = new Hono()) {
  install(app)
  mountDocs(app, { info, ...options })
  return app.get('/thing', route({ query, problems: [Taken] }, refuse))
}
const textAt = async (app, path) => (await app.request(path)).text()

test('/openapi.json is the document, with the routes that were added after mountDocs', async () => {
  const app = documented()
  const document = await (await app.request('/openapi.json')).json()
  expect(document).toEqual(openapi(app, { info }))
  expect(Object.keys(document.paths)).toEqual(['/thing'])
})

test.each([
  ['a base path', () => documented({}, new Hono().basePath('/v1'))],
  ['a parent app', () => new Hono().route('/v1', documented())],
])('under %s, the server and a path add up to the route', async (_name, create) => {
  const app = create()
  const { servers, paths } = await (await app.request('/v1/openapi.json')).json()
  expect(servers[0].url.replace(/\/$/, '') + Object.keys(paths)[0]).toBe('/v1/thing')
})

test.each([
  ['/thing?n=1', 'Somebody has it.'],
  ['/thing', 'pointer'],
  [`/thing?${'a=1&'.repeat(1001)}`, 'could not be read'],
])('the type of a problem leads to its page (%#)', async (path, meaning) => {
  const app = documented()
  const { type, title, status } = await (await app.request(path)).json()
  const page = await app.request(type)
  expect(page.headers.get('content-type')).toContain('text/html')
  const text = await page.text()
  for (const part of [`<h1>${title}</h1>`, `status ${status}`, meaning]) expect(text).toContain(part)
})

test('a page gives every status that its kind has here', async () => {
  const app = documented().get('/strict', configureRoute({ validationStatus: 422 })({ query }, refuse))
  expect(await textAt(app, '/errors/validation-error')).toContain('400 or 422')
})

test.each([
  ['precondition-failed', 200],
  ['precondition-required', 200],
  ['slow-down', 200],
  ['constructor', 404],
])('/errors/%s is %i', async (slug, status) => {
  const problems = [defineProblem('slow-down', { status: 429, title: 'Slow down' })]
  expect((await documented({ problems }).request(`/errors/${slug}`)).status).toBe(status)
})

test.each(['/docs', '/errors/odd'])('text stays text in %s', async (path) => {
  const problems = [defineProblem('odd', { status: 400, title: MARKUP, description: MARKUP })]
  const page = await textAt(documented({ info: { title: MARKUP, version: '1' }, assetsUrl: MARKUP, problems }), path)
  expect(page).toContain('&quot;&#39;&gt;&lt;/title&gt;')
  expect(page).not.toContain('<img')
})

test('by default, /docs pins the version and the hashes of the Swagger UI that the demo is tested with', async () => {
  const folder = join(ROOT, 'apps/worker-demo/node_modules/swagger-ui-dist')
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const page = await textAt(documented(), '/docs')
  for (const file of ['swagger-ui-bundle.js', 'swagger-ui.css']) {
    const hash = createHash('sha384')
      .update(readFileSync(join(folder, file)))
      .digest('base64')
    expect(page).toContain(`@${version}/${file}" integrity="sha384-${hash}"`)
  }
})

test.each(['/assets', '/assets/'])('with the assetsUrl %s, /docs names no other host', async (assetsUrl) => {
  const page = await textAt(documented({ assetsUrl }), '/docs')
  expect(page).toContain('src="/assets/swagger-ui-bundle.js">')
  expect(page).not.toMatch(/https?:/)
})
