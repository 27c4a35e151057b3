// Soaks the demos on loopback: `pnpm soak [worker|deno|node|bun …] [--requests 50000] [--kills 5]`.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { DEMOS, type Demo, startDemo } from '../../tests/support/demos.ts'
import type { Server } from '../../tests/support/server.ts'
import { countForgotten, countLost, killDuringWrites, retryInterrupted } from './crash.ts'
import { load, TOKEN } from './load.ts'

const WRITES_BEFORE_KILL = 40

const { values, positionals } = parseArgs({
  options: { requests: { type: 'string', default: '50000' }, kills: { type: 'string', default: '5' } },
  allowPositionals: true,
})
const requests = Number(values.requests)
const kills = Number(values.kills)
const demos = DEMOS.filter((demo) => !positionals.length || positionals.includes(demo))
if (demos.length < positionals.length) throw new RangeError(`Name demos from ${DEMOS.join(', ')}.`)
if (!(requests >= 100 && requests <= 1_000_000)) throw new RangeError('Set --requests to between 100 and 1000000.')
if (!(kills >= 0 && kills <= 100)) throw new RangeError('Set --kills to between 0 and 100.')

/** Prints a demo's figures, and tells whether every answer was right and no user or key was lost. */
async function soak(demo: Demo): Promise<boolean> {
  const dataDir = mkdtempSync(join(tmpdir(), 'fetchsuite-soak-'))
  const start = (): Promise<Server> => startDemo(demo, { env: { DATA_DIR: dataDir, API_TOKEN: TOKEN } })
  let server = await start()
  const cleanUp = async (): Promise<void> => {
    await server.stop()
    rmSync(dataDir, { recursive: true, force: true })
  }
  // The demo has a process group of its own, which a Ctrl-C does not reach.
  const interrupt = (): Promise<never> => cleanUp().then(() => process.exit(1))
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt)

  try {
    const startedAt = performance.now()
    const { faults, memory } = await load(server, requests)
    const seconds = Math.round((performance.now() - startedAt) / 1000)
    console.log(
      `${demo}: ${requests} requests in ${seconds} s, ${faults.size ? 'with faults' : 'each answered rightly'}`,
    )
    for (const [fault, count] of faults) console.log(`  ${count} × ${fault}`)
    for (const program of memory[0]?.keys() ?? []) {
      console.log(`  MiB of ${program}: ${memory.map((sample) => Math.round(sample.get(program) ?? 0)).join(' ')}`)
    }

    let acknowledged = 0
    let lost = 0
    let forgotten = 0
    const interrupted: string[] = []
    for (let kill = 0; kill < kills; kill++) {
      const writes = await killDuringWrites(server, `kill${kill}`, WRITES_BEFORE_KILL)
      server = await start()
      acknowledged += writes.acknowledged.size
      lost += await countLost(server, writes)
      forgotten += await countForgotten(server, writes)
      interrupted.push(...writes.interrupted)
    }
    console.log(`  killed ${kills} times during writes: ${lost} of ${acknowledged} acknowledged users lost`)
    console.log(`  ${forgotten} of their ${acknowledged} keys forgotten`)

    const retried = Map.groupBy(await retryInterrupted(server, interrupted), (outcome) => outcome)
    const counts = Array.from(retried, ([outcome, { length }]) => `${length} ${outcome}`)
    console.log(`  retries of ${interrupted.length} interrupted requests: ${counts.join(', ') || 'none'}`)
    return !faults.size && !lost && !forgotten && !retried.has('held') && !retried.has('wrong')
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt)
    await cleanUp()
  }
}

for (const demo of demos) if (!(await soak(demo))) process.exitCode = 1
