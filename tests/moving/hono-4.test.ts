import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, expect, test } from 'vitest'
import { createApp } from '../../examples/moving/after.ts'
import { ROOT } from '../support/server.ts'

const scratch = mkdtempSync(join(ROOT, 'tests/node_modules/.moving-'))
afterAll(() => rmSync(scratch, { recursive: true }))

test('the manual names the oldest Hono that the adapters accept', () => {
  const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'packages/adapters/package.json'), 'utf8'))
  const [oldest] = /[\d.]+/.exec(peerDependencies.hono)
  expect(readFileSync(join(ROOT, 'docs/migrating.md'), 'utf8')).toContain(`accept is ${oldest}.`)
})

test('the half-moved API answers alike where the app and the adapters have only Hono 4', async () => {
  const outfile = join(scratch, 'app.mjs')
  const { metafile } = await build({
    entryPoints: [join(ROOT, 'examples/moving/after.ts')],
    absWorkingDir: join(ROOT, 'tests'),
    alias: { hono: 'hono-4' },
    bundle: true,
    format: 'esm',
    metafile: true,
    outfile,
  })
  expect(Object.keys(metafile.inputs).filter((path) => path.includes('/hono@5'))).toEqual([])

  async function answersOf(app) {
    const book = { body: '{"title":"Emma","year":1815}', headers: { 'content-type': 'application/json' } }
    const responses = [await app.request('/books', { method: 'POST', ...book })]
    for (const path of ['/books/1', '/books/2', '/books/one', '/loans', '/nowhere', '/doc'])
      responses.push(await app.request(path))
    return Promise.all(responses.map(async (response) => [response.status, await response.json()]))
  }
  const answers = await answersOf((await import(outfile)).createApp())
  expect(answers.map(([status]) => status)).toEqual([201, 200, 404, 422, 200, 404, 200])
  expect(answers).toEqual(await answersOf(createApp()))
})
