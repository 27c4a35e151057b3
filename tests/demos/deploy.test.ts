import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { startDemo } from '../support/demos.ts'
import { ROOT, startServer, TOOL_ENV } from '../support/server.ts'
import { connect, newUser } from './connect.ts'

const scratch = mkdtempSync(join(tmpdir(), 'fetchsuite-deploy-'))
afterAll(() => rmSync(scratch, { recursive: true }))

/** Runs one of an app's scripts as pnpm would. */
function runScript(app, script, args = '') {
  const cwd = join(ROOT, 'apps', app)
  const { scripts } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'))
  const env = { ...TOOL_ENV, PATH: join(cwd, 'node_modules/.bin') + delimiter + TOOL_ENV.PATH }
  return promisify(execFile)('sh', ['-c', `${scripts[script]} ${args}`], { cwd, env })
}

test('wrangler builds a Worker that is bound to D1 and needs nothing of Node', async () => {
  const { stdout, stderr } = await runScript('worker-demo', 'deploy', `--dry-run --outdir "${scratch}"`)
  expect(stdout).toMatch(/env\.DB .*D1 Database/)
  expect(stderr).not.toContain('WARNING')
  expect(readFileSync(join(scratch, 'worker.js'), 'utf8')).not.toMatch(/["']node:|unenv/)
})

test('the Worker serves every file that its reference page loads', async () => {
  const server = await startDemo('worker')
  onTestFinished(() => server.stop())
  const page = await (await fetch(`${server.url}/docs`)).text()
  const paths = Array.from(page.matchAll(/(?:src|href)="([^"]+\.(?:js|css))"/g), (match) => match[1])
  expect(paths).toEqual(['/swagger-ui/swagger-ui.css', '/swagger-ui/swagger-ui-bundle.js'])
  for (const path of paths) expect(await (await fetch(server.url + path)).text()).toContain('swagger-ui')
})

test('the bundle for Deno Deploy runs alone outside the checkout, and only with a token', async () => {
  await runScript('deno-demo', 'bundle', `--outfile="${scratch}/main.js"`)
  const start = (API_TOKEN) =>
    startServer(
      (port) => [
        ...['env', `DENO_SERVE_ADDRESS=tcp:127.0.0.1:${port}`],
        ...['deno', 'run', '--unstable-kv', '--allow-env', '--allow-net=127.0.0.1', '--cached-only', 'main.js'],
      ],
      { cwd: scratch, env: { API_TOKEN, DENO_DIR: join(scratch, 'deno') } },
    )
  await expect(start('')).rejects.toThrow('Set the secret API_TOKEN')

  const server = await start('token')
  onTestFinished(() => server.stop())
  const api = await connect(server)
  expect((await api('GET /users')).status).toBe(401)
  const headers = { authorization: 'Bearer token' }
  expect((await api('POST /users', { json: newUser('Ada'), headers })).status).toBe(201)
})
