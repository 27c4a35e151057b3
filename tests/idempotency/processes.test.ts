import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { startServer } from '../support/server.ts'
import { hasRedis, startRedis } from './redis-server.ts'

const PATIENTLY = { timeout: 30_000 }

let scratch: string
let servers = []

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'fetchsuite-keys-'))
  writeFileSync(join(scratch, 'runs'), '')
})

afterEach(async () => {
  await Promise.all(servers.map((server) => server.stop()))
  servers = []
  rmSync(scratch, { recursive: true })
})

async function started(starting) {
  servers.push(await starting)
  return starting
}

const start = (runtime, env) =>
  started(
    startServer([runtime, join(import.meta.dirname, 'server.ts')], { env: { RUNS: join(scratch, 'runs'), ...env } }),
  )

/** The orders for which any process has run the handler. */
const runs = () => readFileSync(join(scratch, 'runs'), 'utf8').split('\n').filter(Boolean)

async function pay(server, order, { headers, signal } = {}) {
  const response = await fetch(`${server.url}/payments`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'idempotency-key': order, ...headers },
    body: JSON.stringify({ order }),
    signal,
  })
  const { status, headers: given } = response
  return { order, status, isReplay: given.has('idempotent-replayed'), text: await response.text() }
}

describe.each([
  ['one SQLite file', true, async () => ({ DATABASE: join(scratch, 'keys.sqlite') })],
  ['one Redis', hasRedis, async () => ({ REDIS_URL: (await started(startRedis())).url })],
])('processes on %s', (_, isInstalled, openStore) => {
  test.runIf(isInstalled)('200 racing requests with 20 keys run the handler 20 times', async () => {
    const env = await openStore()
    const pair = [await start('node', env), await start('bun', env)]
    const orders = Array.from({ length: 20 }, (_, n) => `order-${n}`)
    const answers = await Promise.all(
      orders.flatMap((order) => Array.from({ length: 10 }, (_, n) => pay(pair[n % 2], order))),
    )

    expect(runs().sort()).toEqual(orders.toSorted())
    expect(answers.filter(({ status }) => status !== 201 && status !== 409)).toEqual([])
    for (const order of orders) {
      const later = await Promise.all(pair.map((server) => pay(server, order)))
      const paid = [...answers.filter((answer) => answer.order === order && answer.status === 201), ...later]
      expect(paid.filter(({ isReplay }) => !isReplay)).toHaveLength(1)
      expect(new Set(paid.map(({ text }) => text)).size).toBe(1)
    }
    expect(runs()).toHaveLength(20)
  })

  test.runIf(isInstalled)('the key of a process that crashed is held for its lease, and then free', async () => {
    const env = await openStore()
    const [long, short, survivor] = [
      await start('node', env),
      await start('node', { ...env, LEASE_MS: '200' }),
      await start('bun', env),
    ]
    await expect(pay(long, 'long', { headers: { 'x-crash': '1' } })).rejects.toThrow()
    await expect(pay(short, 'short', { headers: { 'x-crash': '1' } })).rejects.toThrow()
    await expect.poll(() => pay(survivor, 'short'), PATIENTLY).toMatchObject({ status: 201, isReplay: false })
    expect(await pay(survivor, 'long')).toMatchObject({ status: 409 })
    expect(runs()).toEqual(['long', 'short', 'short'])
  })

  test.runIf(isInstalled).each(['node', 'bun'])('the answer to a client that left %s is stored', async (runtime) => {
    const server = await start(runtime, await openStore())
    const client = new AbortController()
    const first = pay(server, 'order', { headers: { 'x-outlast-client': '1' }, signal: client.signal })
    await expect.poll(runs, PATIENTLY).toEqual(['order'])
    client.abort()
    await expect(first).rejects.toThrow()
    await expect.poll(() => pay(server, 'order'), PATIENTLY).toMatchObject({ status: 201, isReplay: true })
    expect(runs()).toEqual(['order'])
  })
})

test('a SQLite file that another process is writing to is waited for', async () => {
  const DATABASE = join(scratch, 'keys.sqlite')
  const server = await start('node', { DATABASE })
  await pay(server, 'first')
  using database = new DatabaseSync(DATABASE, { timeout: 5000 })
  database.exec('BEGIN EXCLUSIVE')
  const second = pay(server, 'second')
  await sleep(200)
  database.exec('COMMIT')
  expect(await second).toMatchObject({ status: 201 })
})

test.each(['node', 'bun'])('on %s, bodies and answers near their limits pass over a socket', async (runtime) => {
  const server = await start(runtime, { DATABASE: join(scratch, 'keys.sqlite') })
  async function echo(size) {
    const bytes = Buffer.alloc(size, 'é\0')
    const init = { method: 'POST', headers: { 'idempotency-key': `${size}` }, duplex: 'half' }
    const response = await fetch(`${server.url}/echo`, { ...init, body: new Blob([bytes]).stream() })
    return bytes.equals(await response.bytes()) ? 'echoed' : response.status
  }
  const answers = []
  for (const size of [524_288, 524_288, 524_289, 524_289, 1_048_577]) answers.push(await echo(size))
  expect(answers).toEqual(['echoed', 'echoed', 'echoed', 410, 413])
})

test.runIf(hasRedis)('while Redis is down, clients get 503 and no handler runs', async () => {
  const redis = await started(startRedis())
  const pair = [await start('node', { REDIS_URL: redis.url }), await start('bun', { REDIS_URL: redis.url })]
  await redis.stop()
  const answers = await Promise.all(pair.map((server) => pay(server, 'order')))
  expect(answers.map(({ status }) => status)).toEqual([503, 503])
  expect(runs()).toEqual([])
})
