import { describe, expect, test } from 'vitest'
import { describeReleasedRecords, records, resend } from '../../../test/idempotency-records.ts'
import { claimOf, describeIdempotencyStore, expiry } from '../../../test/idempotency-store-suite.ts'
import { IS_DENO, IS_WORKERD } from '../../runtime/detect.ts'
import { denoKvStore } from './deno-kv.ts'
import { memoryStore } from './memory.ts'
import { redisStore } from './redis.ts'
import { d1Store, sqliteStore } from './sql.ts'

// Each runtime tests the databases that it has. Redis needs a server, and is tested in tests/idempotency.
const builtIn = (name) => import(/* @vite-ignore */ name)

async function openSql(options = {}) {
  if (IS_WORKERD) {
    const { DB } = (await builtIn('cloudflare:workers')).env
    return { connect: () => d1Store(DB), rows: async (sql) => (await DB.prepare(sql).all()).results }
  }
  const database = new (await builtIn('node:sqlite')).DatabaseSync(':memory:', options)
  return { connect: () => sqliteStore(database), rows: async (sql) => database.prepare(sql).all() }
}

describeIdempotencyStore('memory', () => Array(2).fill(memoryStore()))

describeIdempotencyStore(IS_WORKERD ? 'D1' : 'node:sqlite', async () => {
  const { connect } = await openSql()
  return [connect(), connect()]
})

describe.runIf(!IS_WORKERD)('with rows as lists', () => {
  describeIdempotencyStore('node:sqlite', async () => {
    const { connect } = await openSql({ returnArrays: true, readBigInts: true })
    return [connect(), connect()]
  })
})

describeReleasedRecords('memory', async () => {
  const store = memoryStore()
  for (const { id, owner, record } of records.sqlite) await store.claim(claimOf(id, owner, record))
  return store
})

describeReleasedRecords(IS_WORKERD ? 'D1' : 'node:sqlite', async () => {
  const { connect, rows } = await openSql()
  await rows(`CREATE TABLE IF NOT EXISTS idempotency_keys (
    id TEXT PRIMARY KEY, owner TEXT NOT NULL, expires_at INTEGER NOT NULL, record TEXT NOT NULL) STRICT`)
  for (const { id, owner, expires_at, record } of IS_WORKERD ? records.d1 : records.sqlite)
    await rows(`REPLACE INTO idempotency_keys VALUES ('${id}', '${owner}', ${expires_at}, '${record}')`)
  return connect()
})

test('SQL: each store refuses the other’s database', async () => {
  const open = IS_WORKERD ? sqliteStore : d1Store
  const database = IS_WORKERD
    ? (await builtIn('cloudflare:workers')).env.DB
    : new (await builtIn('node:sqlite')).DatabaseSync(':memory:')
  expect(() => open(database)).toThrow(/^Give \w+Store /)
})

test('SQL: a claim clears the rows that have expired, and no others', async () => {
  const { connect, rows } = await openSql()
  const store = connect()
  await store.claim(claimOf('sweep-live', 'a'))
  for (const id of ['sweep-1', 'sweep-2']) await store.claim(claimOf(id, 'a', 'lease', 1))
  await expiry()
  await store.claim(claimOf('sweep-next', 'a'))
  const left = await rows("SELECT id FROM idempotency_keys WHERE id LIKE 'sweep-%' ORDER BY id")
  expect(left.map(({ id }) => id)).toEqual(['sweep-live', 'sweep-next'])
})

describe.runIf(IS_DENO)('on Deno', () => {
  describeIdempotencyStore('Deno KV', async () => {
    const kv = await Deno.openKv(':memory:')
    return [denoKvStore(kv), denoKvStore(kv)]
  })

  async function withReleasedRecords() {
    const kv = await Deno.openKv(':memory:')
    const atomic = kv.atomic()
    for (const { key, value } of records.denoKv)
      atomic.set(key, { ...value, bytes: new TextEncoder().encode(value.bytes) })
    await atomic.commit()
    return denoKvStore(kv)
  }

  describeReleasedRecords('Deno KV', withReleasedRecords)

  test('an answer that the first release stored in parts is replayed', async () => {
    const request = { key: 'in parts', op: 'undeclared', path: '/orders', body: null }
    expect((await resend(await withReleasedRecords(), request)).json.data).toBe('in parts'.repeat(5700))
  })

  test.each([780_000, 780_001, 5_000_000])(
    'a record of %i bytes is whole for every racer, in any number of commits',
    async (size) => {
      const kv = await Deno.openKv(':memory:')
      const store = denoKvStore(kv)
      const owners = ['a', 'b', 'c']
      const answers = await Promise.all(owners.map((owner) => store.claim(claimOf('id', owner, owner.repeat(size)))))
      const winner = owners[answers.indexOf(undefined)]
      expect(answers.filter((held) => held === winner.repeat(size)).length).toBe(2)
      await store.release('id', winner)
      expect(await store.claim(claimOf('id', 'd'))).toBeUndefined()
    },
  )

  test('KV is told when to clear each part, and a release leaves none', async () => {
    const kv = await Deno.openKv(':memory:')
    const lifetimes = []
    const atomic = () => {
      const operation = kv.atomic()
      const set = operation.set.bind(operation)
      return Object.assign(operation, { set: (...args) => lifetimes.push(args[2].expireIn) && set(...args) })
    }
    const store = denoKvStore({ get: (key) => kv.get(key), atomic })
    await store.claim(claimOf('id', 'a', 'x'.repeat(150_000), 90_000))
    expect(lifetimes).toEqual([90_000, 90_000, 90_000])
    await store.release('id', 'a')
    expect(await Array.fromAsync(kv.list({ prefix: [] }))).toEqual([])
  })
})

test.each([d1Store, sqliteStore, denoKvStore, redisStore])('%o refuses what is no database', (open) => {
  for (const wrong of [undefined, 'a path', Promise.resolve()]) expect(() => open(wrong)).toThrow(/^Give \w+Store /)
})

test('a Redis function that returns no reply never passes for a granted claim', async () => {
  await expect(redisStore(async () => {}).claim(claimOf('id', 'a'))).rejects.toThrow('returns the reply')
})
