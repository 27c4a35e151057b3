import { execFile } from 'node:child_process'
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { serve } from '@fetchsuite/adapters/node'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { TOOL_ENV } from '../support/server.ts'
import { tsc } from '../types/tsc.ts'
import { info, lint } from './contract.ts'
import { createApp } from './round-trip/app.ts'
import * as sent from './round-trip/values.ts'

const HERE = import.meta.dirname
const run = (file, args, cwd) => promisify(execFile)(file, args, { cwd, env: TOOL_ENV })
const tool = (name) => join(HERE, 'generator/node_modules/.bin', name)

const GENERATORS = {
  'hey-api': (cwd) => run(tool('openapi-ts'), ['-i', './openapi.json', '-o', 'generated', '--no-log-file'], cwd),
  orval(cwd) {
    const output = { target: 'generated/api.ts', client: 'fetch', headers: true }
    const api = { input: './openapi.json', output: { ...output, baseUrl: { getBaseUrlFromSpecification: true } } }
    writeFileSync(join(cwd, 'orval.config.mjs'), `export default ${JSON.stringify({ api })}`)
    return run(tool('orval'), [], cwd)
  },
}

const at = new Date(sent.at)
const cat = { kind: 'cat', lives: 9 }
const EXPECTED = {
  saveOwner: {
    body: {
      ...sent.owner,
      id: 9007199254740993n,
      pets: [cat, { kind: 'dog', walkedAt: at }, { kind: 'dog', walkedAt: null }],
      visits: { Köln: at },
    },
  },
  search: {
    param: { tags: sent.tags },
    query: {
      ...sent.query,
      since: at,
      parent: null,
      ids: [1n, 9007199254740993n],
      range: { from: at, limit: 5 },
      filter: JSON.parse(sent.query.filter),
      sort: JSON.parse(sent.query.sort),
    },
    header: { 'X-Tenant': 'Köln', Authorization: 'Token 1' },
  },
  upload: { body: { ...sent.upload, photo: 'cat.png image/png png', meta: { takenAt: at, place: null } } },
  saveSettings: { body: { ...sent.settings, age: null } },
  addScans: { body: { scans: ['1.tif image/tiff 1', '2.tif image/tiff 2'] } },
  removeFile: { param: { wildcard: 'a/b c.txt' } },
  watch: { query: { since: at } },
}

test('Redocly finds no error in the document', async () => {
  expect(await lint(openapi(createApp(Boolean), { info }))).toEqual([])
})

test.for(Object.keys(GENERATORS))(
  'a client made by %s compiles, and what it sends is what the handlers get',
  async (name, { onTestFinished }) => {
    const received = {}
    const app = createApp((op, values) => Object.assign(received, { [op]: values }))
    const server = await serve(app, { port: 0, hostname: '127.0.0.1' })
    onTestFinished(() => server.close())
    // Inside node_modules, where neither git nor Biome looks.
    const scratch = mkdtempSync(join(HERE, '../node_modules/.round-trip-'))
    onTestFinished(() => rmSync(scratch, { recursive: true }))

    const document = openapi(app, { info, servers: [{ url: new URL(server.url).origin }] })
    writeFileSync(join(scratch, 'openapi.json'), JSON.stringify(document))
    writeFileSync(join(scratch, 'package.json'), '{"type":"module"}')
    await GENERATORS[name](scratch)
    for (const file of [`${name}.ts`, 'values.ts']) copyFileSync(join(HERE, 'round-trip', file), join(scratch, file))
    const flags = ['--noEmit', '--module', 'preserve', '--moduleResolution', 'bundler']
    expect(await tsc([...flags, `${name}.ts`], scratch)).toBe('')

    const outfile = join(scratch, 'client.mjs')
    buildSync({ entryPoints: [join(scratch, `${name}.ts`)], bundle: true, format: 'esm', outfile })
    const answers = await (await import(outfile)).drive()
    expect(received).toEqual(EXPECTED)
    expect(answers).toEqual({ saved: sent.owner, lives: [9, 0, 0], events: [cat] })
  },
)
