import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ROOT, type Server, startServer } from './server.ts'

export const DEMOS = ['worker', 'deno', 'node', 'bun'] as const
export type Demo = (typeof DEMOS)[number]

/** The last step of a demo's start script. The steps before it build the packages, which the tests find built. */
function commandOf(name: Demo): string {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  return scripts[name === 'worker' ? 'start' : `start:${name}`].split(' && ').at(-1)
}

/** Starts a demo. Unless `env` says otherwise, it has no token, and an empty `DATA_DIR` that goes when it stops. */
export async function startDemo(name: Demo, { env = {} }: { env?: Record<string, string> } = {}): Promise<Server> {
  const scratch = mkdtempSync(join(tmpdir(), 'fetchsuite-demo-'))
  const server = await startServer(['sh', '-c', `exec ${commandOf(name)}`], {
    env: { DATA_DIR: scratch, API_TOKEN: '', ...env },
  })
  const stop: Server['stop'] = (signal) =>
    server.stop(signal).finally(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }))
  try {
    // wrangler opens its port before the Worker is ready, and holds this request until it is.
    await (await fetch(server.url, { redirect: 'manual' })).arrayBuffer()
  } catch (cause) {
    await stop()
    throw new Error(`The ${name} demo did not answer:\n${server.output()}`, { cause })
  }
  return { ...server, stop }
}
