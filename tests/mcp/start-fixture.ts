import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { commandFor } from '../hosts/support/commands.ts'
import { startServer } from '../support/server.ts'

/** Serves the fixture on a host while a group of tests runs. The server's members are there before the first. */
export function servedOn(host: string) {
  const server = {}
  let folder: string
  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'fetchsuite-mcp-'))
    const env = { ADAPTER: host, GREETING: 'hello' }
    const cwd = join(import.meta.dirname, 'fixture')
    const entry = join(cwd, 'worker.ts')
    const started = await startServer((port) => commandFor(host, { port, env, folder, entry }), { cwd, env })
    Object.assign(server, started, { endpoint: `${started.url}/api/mcp` })
  })
  afterAll(async () => {
    await server.stop?.()
    await rm(folder, { recursive: true, force: true })
  })
  return server
}
