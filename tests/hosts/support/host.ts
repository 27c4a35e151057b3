import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe } from 'vitest'
import { startServer } from '../../support/server.ts'
import { adapterOf, commandFor, FIXTURE } from './commands.ts'
import { until } from './until.ts'
import { startUpstream } from './upstream.ts'

/** The hosts that have `serve`. */
export const SERVERS = ['node', 'node-22', 'bun', 'deno', 'deno-2.5']
export const HOSTS = [...SERVERS, 'wrangler']

/** Serves the fixture app on a host, with these adapter options. */
export async function startHost(name, options = {}) {
  const upstream = await startUpstream()
  const folder = await mkdtemp(join(tmpdir(), 'fetchsuite-hosts-'))
  const cleanUp = () => {
    upstream.stop()
    return rm(folder, { recursive: true, force: true })
  }
  const env = { ADAPTER: adapterOf(name), OPTIONS: JSON.stringify(options), GREETING: 'hello', UPSTREAM: upstream.url }
  const server = await startServer((port) => commandFor(name, { port, env, folder }), { cwd: FIXTURE, env }).catch(
    (error) => cleanUp().then(() => Promise.reject(error)),
  )
  // An open port does not yet mean that the signal handlers are in place, or that wrangler has bundled the Worker.
  await (await fetch(`${server.url}/ok`, { headers: { connection: 'close' } })).text()

  const lines = () => (server.output().match(/^\{.*\}(?=\n)/gm) ?? []).map((line) => JSON.parse(line))
  const has = (fields) => (line) => Object.entries(fields).every(([key, value]) => line[key] === value)
  return {
    ...server,
    upstream,
    /** The JSON lines that the fixture has printed. */
    lines,
    /** Waits for the line that has these fields. */
    line: (fields) => until(() => lines().find(has(fields)), `the line ${JSON.stringify(fields)}`),
    fetch: (path, init) => fetch(server.url + path, { redirect: 'manual', ...init }),
    stop: (signal) => server.stop(signal).finally(cleanUp),
  }
}

/** Runs the same tests against each host. `host` has its name and adapter at once, and the rest before the first test. */
export function onEachHost(title, { hosts = HOSTS, ...options }, define) {
  describe.each(hosts)(`${title} on %s`, (name) => {
    const host = { name, adapter: adapterOf(name) }
    beforeAll(async () => {
      Object.assign(host, await startHost(name, options))
    })
    afterAll(() => host.stop?.())
    define(host)
  })
}
