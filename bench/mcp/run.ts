// What `mountMcp` adds to a bundle, and a call's CPU time beside the same route over HTTP and the official server SDK.
import { deepEqual } from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs, promisify } from 'node:util'
import { type Server, startServer } from '../../tests/support/server.ts'
import { millisecondsBetween, pinned, readCpu, readCpuWhenIdle } from '../cpu.ts'
import { OUT, prepare, SERVER_ENV, versionOf } from '../runtimes.ts'
import { bundle } from '../sizes.ts'
import { ourHost, RUNTIME_NAMES, type RuntimeName } from '../subjects.ts'

const { values } = parseArgs({
  options: {
    runtimes: { type: 'string', default: RUNTIME_NAMES.join() },
    seconds: { type: 'string', default: '3' },
    rounds: { type: 'string', default: '3' },
  },
})

const VERSION = '2026-07-28'
const user = { name: 'Ada', email: 'ada@example.com', age: 36, role: 'admin', active: true }
const json = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' }
const _meta = { 'io.modelcontextprotocol/protocolVersion': VERSION, 'io.modelcontextprotocol/clientCapabilities': {} }
const toolCall = {
  path: '/mcp',
  headers: { ...json, 'mcp-protocol-version': VERSION, 'mcp-method': 'tools/call', 'mcp-name': 'createUser' },
  body: {
    jsonrpc: '2.0',
    id: 1,
    method: 'tools/call',
    params: { name: 'createUser', arguments: { json: user }, _meta },
  },
}

const SUBJECTS = [
  { title: 'The route over HTTP', file: 'ours', path: '/users', headers: json, body: user },
  { title: 'mountMcp', file: 'ours', ...toolCall },
  { title: 'The official SDK', file: 'official', ...toolCall },
]
type Subject = (typeof SUBJECTS)[number]

async function checkAnswer({ url }: Server, { path, headers, body }: Subject): Promise<void> {
  const answer = await (await fetch(url + path, { method: 'POST', headers, body: JSON.stringify(body) })).json()
  deepEqual(answer.result?.structuredContent ?? answer, { data: user })
}

/** Microseconds of the server's CPU time for each request, under load. */
async function load(server: Server, { title, path, headers, body }: Subject): Promise<number> {
  const script = join(OUT, 'mcp.lua')
  writeFileSync(script, `wrk.method = "POST"\nwrk.body = [==[${JSON.stringify(body)}]==]\n`)
  const fields = Object.entries(headers).flatMap((pair) => ['-H', pair.join(': ')])
  const wrk = ['wrk', '-t1', '-c16', `-d${values.seconds}s`, '--timeout=10s', '-s', script, ...fields]
  const [file = '', ...args] = pinned('load', [...wrk, server.url + path])
  const before = await readCpuWhenIdle(server.pid)
  const { stdout } = await promisify(execFile)(file, args)
  const cpuMs = millisecondsBetween(before, readCpu(server.pid))
  const requests = Number(/(\d+) requests in/.exec(stdout)?.[1])
  if (!requests || /Non-2xx|Socket errors/.test(stdout)) throw new Error(`${title} failed under load:\n${stdout}`)
  return (cpuMs * 1000) / requests
}

/** The median of the rounds that follow a warm-up. */
async function measure(subject: Subject, runtime: RuntimeName): Promise<number> {
  const command = await prepare({ name: `mcp-${subject.file}`, entry: ourHost(`./mcp/${subject.file}.ts`) }, runtime)
  const server = await startServer((port) => pinned('server', command(port)), { env: SERVER_ENV })
  // The server has a process group of its own, so Ctrl-C does not reach it.
  const interrupt = (): unknown => server.stop().then(() => process.exit(130))
  process.once('SIGINT', interrupt)
  try {
    await checkAnswer(server, subject)
    await load(server, subject)
    const samples: number[] = []
    for (let round = 0; round < Number(values.rounds); round++) samples.push(await load(server, subject))
    return Math.round(samples.sort((a, b) => a - b)[samples.length >> 1] ?? Number.NaN)
  } finally {
    process.off('SIGINT', interrupt)
    await server.stop()
  }
}

const gzipped = async (source: string): Promise<number> => (await bundle(source)).gzipped
const withDocs = await gzipped(`export { app } from './mcp/users.ts'`)
console.log(`An app with the docs has ${withDocs} bytes, gzipped. To that,`)
for (const { title, file } of SUBJECTS.slice(1)) {
  console.log(`  ${title} adds ${(await gzipped(`export { default } from './mcp/${file}.ts'`)) - withDocs}`)
}

mkdirSync(OUT, { recursive: true })
const table: Record<string, Record<string, number>> = {}
for (const runtime of RUNTIME_NAMES.filter((name) => values.runtimes.split(',').includes(name))) {
  const row: Record<string, number> = {}
  for (const subject of SUBJECTS) row[subject.title] = await measure(subject, runtime)
  table[versionOf(runtime)] = row
}
console.log('Microseconds of CPU time for each call:')
console.table(table)
