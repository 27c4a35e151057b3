// Migrates the local D1 database, and then serves the Worker at PORT.
import { spawn } from 'node:child_process'
import { once } from 'node:events'

// The app has no use for `request.cf`, which takes the network. An empty token is no token.
const env = { CLOUDFLARE_CF_FETCH_ENABLED: 'false', API_TOKEN: '', ...process.env }

async function wrangler(...args: string[]): Promise<void> {
  // With no input, wrangler asks no questions.
  const child = spawn(process.execPath, ['node_modules/wrangler/bin/wrangler.js', ...args], {
    env,
    stdio: ['ignore', 'inherit', 'inherit'],
  })
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal))
  const [code] = await once(child, 'exit')
  if (child.killed) process.exit(0)
  if (code !== 0) process.exit(code ?? 1)
}

await wrangler('d1', 'migrations', 'apply', 'DB', '--local')
await wrangler('dev', '--ip', '127.0.0.1', '--port', process.env.PORT || '8787', '--inspector-port', '0')
