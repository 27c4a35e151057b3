import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { DENOS } from '../hosts/support/commands.ts'
import { openSocket } from '../hosts/support/socket.ts'
import { startDemo } from '../support/demos.ts'
import { freePort, ROOT, startServer, TOOL_ENV } from '../support/server.ts'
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
  expect(paths).toEqual(['/swagger-ui/swagger-ui.css', '/swagger-ui/swagger-ui-bundle.js', 'docs/start.js'])
  for (const path of paths)
    expect(await (await fetch(new URL(path, `${server.url}/docs`))).text()).toMatch(/swagger-?ui/i)
})

test.each([
  ['missing', {}],
  ['empty', { API_TOKEN: '' }],
])('the Worker that is deployed lets nobody in while its token is %s', async (_, env) => {
  const server = await startServer(
    async (port) => [
      ...['env', ...('API_TOKEN' in env ? [] : ['-u', 'API_TOKEN']), 'wrangler', 'dev', '--ip', '127.0.0.1'],
      ...['--port', String(port), '--inspector-port', String(await freePort()), '--persist-to', scratch],
    ],
    { cwd: join(ROOT, 'apps/worker-demo'), env },
  )
  onTestFinished(() => server.stop())
  const api = await connect(server)
  for (const line of ['GET /users', 'GET /users/export', 'POST /users', 'DELETE /users/1']) {
    for (const authorization of [undefined, 'Bearer ', 'Bearer undefined']) {
      const { status, body } = await api(line, { headers: authorization && { authorization } })
      expect([status, body.detail]).toEqual([401, expect.stringContaining('Set its API_TOKEN')])
    }
  }
  const tools = await api('POST /mcp', { json: { jsonrpc: '2.0', id: 1, method: 'tools/list' } })
  expect([tools.status, tools.body.detail]).toEqual([401, expect.stringContaining('Set its API_TOKEN')])
  expect((await api('POST /echo', { json: { message: 'public' } })).status).toBe(200)
})

describe.each(Object.entries(DENOS))('the bundle for Deno Deploy, on %s', (name, binary) => {
  beforeAll(() => runScript('deno-demo', 'bundle', `--outfile="${scratch}/main.js"`))
  const headers = { authorization: 'Bearer token' }

  async function start(env) {
    const server = await startServer(
      (port) => [
        ...['env', `DENO_SERVE_ADDRESS=tcp:127.0.0.1:${port}`],
        ...[binary, 'run', '--unstable-kv', '--allow-env', '--allow-net=127.0.0.1', '--cached-only', 'main.js'],
      ],
      { cwd: scratch, env: { API_TOKEN: 'token', DENO_DIR: join(scratch, name), ...env } },
    )
    onTestFinished(() => server.stop())
    return server
  }

  test('runs alone outside the checkout, and asks for its token', async () => {
    const api = await connect(await start())
    expect((await api('GET /users')).status).toBe(401)
    expect((await api('POST /users', { json: newUser('Ada'), headers })).status).toBe(201)
  })

  test.each([
    [{ API_TOKEN: '' }, 'Set the secret API_TOKEN'],
    [{ API_TOKEN: ' ' }, 'Set the secret API_TOKEN'],
    [{ DENO_KV_DB_MODE: 'memory' }, 'Assign a Deno KV database'],
    [{ DENO_KV_DEFAULT_PATH: ':memory:' }, 'Assign a Deno KV database'],
  ])('does not start with %j', (env, message) => expect(start(env)).rejects.toThrow(message))

  test("gives up on a stalled upload before the host's 5 s are over, and ends well", async () => {
    const server = await start()
    const socket = await openSocket(server)
    const upload = { 'content-type': 'application/json', 'content-length': 100, expect: '100-continue' }
    await socket.head('POST /users', { ...headers, ...upload })
    await socket.receives(/100 Continue/)
    expect(await server.stop('SIGINT')).toBe(0)
    expect(Number(/"shutdownTimeoutMs":(\d+)/.exec(server.output())[1])).toBeLessThanOrEqual(4000)
  })
})
