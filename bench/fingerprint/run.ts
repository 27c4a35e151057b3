// Measures what a fingerprint costs a server: node bench/fingerprint/run.ts [quick] [runtime...]
// Bodies have 1 MB unless their title says otherwise.
import type { Server } from '../../tests/support/server.ts'
import { median } from '../compare.ts'
import { millisecondsBetween, readCpu } from '../cpu.ts'
import { withServer } from '../limits/server.ts'
import { prepare } from '../runtimes.ts'
import { ourHost, RUNTIME_NAMES } from '../subjects.ts'
import { SAMPLES, type Sample } from './bodies.ts'

const asked = process.argv.slice(2)
const named = RUNTIME_NAMES.filter((name) => asked.includes(name))
const [ROUNDS, ROUND_MS] = asked.includes('quick') ? [3, 80] : [7, 400]

/** The server's CPU time for one request, in milliseconds. */
async function costOf({ url, pid }: Server, sample: Sample, path: string, headers: object = {}): Promise<number> {
  const body = Buffer.from(sample.body)
  const init = { method: 'POST', body, headers: { 'content-type': sample.type, ...headers } }
  const [before, end] = [readCpu(pid), performance.now() + ROUND_MS]
  let requests = 0
  for (; requests < 3 || performance.now() < end; requests++) {
    const { status } = await fetch(`${url}/${sample.route}${path}`, init)
    if (status !== 204) throw new Error(`${sample.title} got ${status}.`)
  }
  return millisecondsBetween(before, readCpu(pid)) / requests
}

async function rowOf(server: Server, sample: Sample): Promise<string> {
  const rounds: { plain: number; keyed: number; event: number }[] = []
  // The first round only warms up.
  while (rounds.length <= ROUNDS) {
    rounds.push({
      plain: await costOf(server, sample, ''),
      keyed: await costOf(server, sample, '', { 'idempotency-key': 'k' }),
      event: await costOf(server, sample, '/event'),
    })
  }
  const cost = (name: keyof (typeof rounds)[number]): number => median(rounds.slice(1).map((round) => round[name]))
  const [plain, keyed] = [cost('plain'), cost('keyed')]
  const times = (ms: number): string => `${(ms / plain).toFixed(1)}×`
  return `| ${sample.title} | ${plain.toFixed(2)} ms | ${keyed.toFixed(2)} ms, ${times(keyed)} | ${times(keyed - cost('event'))} |`
}

for (const runtime of named.length ? named : RUNTIME_NAMES) {
  const command = await prepare({ name: 'fingerprint', entry: ourHost('./fingerprint/app.ts') }, runtime)
  console.log(`\n| ${runtime} | Without a key | With a key | Its body's fingerprint |\n|---|---|---|---|`)
  // Each has a new server, or it would pay for collecting what the one before it left.
  for (const sample of SAMPLES) console.log(await withServer(command, (server) => rowOf(server, sample)))
}
