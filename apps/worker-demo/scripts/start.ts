// Migrates the local D1 database, and then serves the Worker under `wrangler dev`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join, resolve } from 'node:path'
import { readSettings } from '@fetchsuite/users-api'

const APP = join(import.meta.dirname, '..')
const { port, dataDir, apiToken = '' } = readSettings(process.env)

const env = {
  // The Worker has no use for `request.cf`, which takes the network, or for a stored trace of every request.
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  X_LOCAL_OBSERVABILITY: 'false',
  ...process.env,
  // An empty token is no token, and spares a warning that it is missing.
  API_TOKEN: apiToken,
}

/** Runs wrangler to its end. If it fails or a signal stops it, this process ends too. */
async function wrangler(...args: string[]): Promise<void> {
  const bin = join(APP, 'node_modules/wrangler/bin/wrangler.js')
  const child = spawn(process.execPath, [bin, ...args, '--persist-to', resolve(dataDir, 'worker')], {
    cwd: APP,
    env,
    // With no input, wrangler asks no questions.
    stdio: ['ignore', 'inherit', 'inherit'],
  })
  let isStopped = false
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => {
      isStopped = true
      child.kill(signal)
    })
  }
  const [code] = await once(child, 'exit')
  if (isStopped) process.exit(0)
  if (code !== 0) process.exit(code ?? 1)
}

await wrangler('d1', 'migrations', 'apply', 'DB', '--local')
await wrangler('dev', 'src/local.ts', '--ip', '127.0.0.1', '--port', String(port), '--inspector-port', '0')
