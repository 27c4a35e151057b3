// Measures what hostile bodies, long streams and uploads cost a server: node bench/limits/run.ts [uploads] [runtime...]
import { median } from '../compare.ts'
import { millisecondsBetween, readCpu, readCpuWhenIdle } from '../cpu.ts'
import { type Command, prepare } from '../runtimes.ts'
import { ourHost, RUNTIME_NAMES } from '../subjects.ts'
import { PAIRS, type Pair } from './bodies.ts'
import { megabytes, withServer } from './server.ts'
import { reportUploads } from './uploads.ts'

const MIB = 2 ** 20
const REQUESTS = 5

/** The median CPU time of a few requests to a new server, how far the first raised its peak memory, and the answer. */
function costOf(command: Command, pair: Pair, kind: 'valid' | 'hostile', size: number): Promise<string> {
  const init = {
    method: 'POST',
    body: pair[kind](size) as BodyInit,
    headers: { 'content-type': 'application/json', ...pair.headers },
  }
  return withServer(command, async (server) => {
    await (await fetch(server.url)).text()
    const idle = megabytes(server, 'VmHWM')
    const times: number[] = []
    let first = ''
    while (times.length < REQUESTS) {
      const before = readCpu(server.pid)
      const response = await fetch(`${server.url}/${pair.route}`, init)
      const { length } = await response.text()
      const isExpected = kind === 'valid' ? response.status === 204 : [400, 413].includes(response.status)
      if (!isExpected) throw new Error(`${pair.title}: the ${kind} body got ${response.status}.`)
      times.push(millisecondsBetween(before, await readCpuWhenIdle(server.pid)))
      first ||= `+${megabytes(server, 'VmHWM') - idle} MB${length ? `, ${length} B` : ''}`
    }
    return `${median(times).toFixed(0)} ms, ${first}`
  })
}

/** The server's memory at each fifth of a stream of a million items. */
function streamMemory(command: Command): Promise<string> {
  return withServer(command, async (server) => {
    const samples: number[] = []
    let lines = 0
    for await (const chunk of (await fetch(`${server.url}/stream?items=1000000`)).body ?? []) {
      for (const byte of chunk) if (byte === 10 && ++lines % 200_000 === 0) samples.push(megabytes(server, 'VmRSS'))
    }
    return `${lines} items: ${samples.join(', ')} MB`
  })
}

const asked = process.argv.slice(2)
const named = RUNTIME_NAMES.filter((name) => asked.includes(name))
const runtimes = named.length ? named : [...RUNTIME_NAMES]
for (const runtime of asked.includes('uploads') ? [] : runtimes) {
  const command = await prepare({ name: 'limits', entry: ourHost('./limits/app.ts') }, runtime)
  console.log(
    `\n| ${runtime} | Valid, 1 MiB | Hostile, 1 MiB | Valid, 10 MiB | Hostile, 10 MiB |\n|---|---|---|---|---|`,
  )
  for (const pair of PAIRS) {
    const cells: string[] = []
    for (const size of [MIB, 10 * MIB]) {
      for (const kind of ['valid', 'hostile'] as const) cells.push(await costOf(command, pair, kind, size))
    }
    console.log(`| ${pair.title} | ${cells.join(' | ')} |`)
  }
  console.log(`\nStream of ${await streamMemory(command)}`)
}
await reportUploads(runtimes)
