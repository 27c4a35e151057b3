import { spawnSync } from 'node:child_process'
import { tmpdir } from 'node:os'
import { type Server, startServer } from '../support/server.ts'

export const hasRedis = !spawnSync('redis-server', ['--version']).error
if (!hasRedis) console.warn('The tests of the Redis store are skipped: install redis-server to run them.')

/** Starts an empty Redis on loopback, which writes nothing to disk. */
export async function startRedis(): Promise<Server> {
  const command = (port: number) => ['redis-server', '--bind', '127.0.0.1', '--port', `${port}`, '--save', '']
  const server = await startServer(command, { cwd: tmpdir() })
  return { ...server, url: `redis://127.0.0.1:${server.port}` }
}
