import { redisStore } from '@fetchsuite/core/idempotency'
import { Redis as Upstash } from '@upstash/redis'
import * as ioredis6 from 'ioredis'
import * as ioredis5 from 'ioredis-5'
import { createClient, createClientPool, createCluster, createSentinel, RESP_TYPES } from 'redis'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { describeReleasedRecords, records } from '../../packages/core/test/idempotency-records.ts'
import { claimOf, describeIdempotencyStore } from '../../packages/core/test/idempotency-store-suite.ts'
import { hasRedis, startCluster, startRedis, startSentinel } from './redis-server.ts'
import { startUpstashBridge } from './upstash-bridge.ts'

describe.runIf(hasRedis)('with a real redis-server', () => {
  let server: unknown
  let cluster: unknown
  let sentinel: unknown
  let bridge: unknown
  /** Clients without a prefix. */
  let plain: unknown
  const opened = []

  async function connected(client) {
    opened.push(client)
    if (!client.call) await client.connect()
    return client
  }
  const ofNodeRedis = (options) => connected(createClient({ url: server.url, ...options }))
  const ofCluster = (options) => connected(createCluster({ rootNodes: [{ url: cluster.nodes[0].url }], ...options }))
  const ofSentinel = (options) =>
    connected(
      createSentinel({ name: 'main', sentinelRootNodes: [{ host: '127.0.0.1', port: sentinel.port }], ...options }),
    )
  const ofUpstash = (options) => new Upstash({ url: bridge.url, token: 'none', enableTelemetry: false, ...options })
  const nodes = () => [{ host: '127.0.0.1', port: cluster.nodes[0].port }]

  beforeAll(async () => {
    server = await startRedis()
    sentinel = await startSentinel(server)
    cluster = await startCluster()
    plain = { single: await ofNodeRedis(), cluster: await ofCluster() }
    bridge = await startUpstashBridge((command) => plain.single.sendCommand(command))
    for (const client of Object.values(plain))
      for (const [name, hash] of Object.entries(records.redis)) await client.hSet(name, hash)
  })
  afterAll(async () => {
    for (const client of opened) await (client.call ? client.disconnect() : client.destroy())
    await Promise.all([bridge?.stop(), sentinel?.stop(), server?.stop(), cluster?.stop()])
  })

  describe.each([
    ['node-redis', 'single', ofNodeRedis],
    ['a pool of node-redis', 'single', (options) => connected(createClientPool({ url: server.url, ...options }))],
    ['a sentinel of node-redis', 'single', ofSentinel],
    ['a cluster of node-redis', 'cluster', ofCluster],
    ['ioredis 6', 'single', (options) => connected(new ioredis6.Redis(server.url, options))],
    ['ioredis 5', 'single', (options) => connected(new ioredis5.Redis(server.url, options))],
    ['a cluster of ioredis 6', 'cluster', (options) => connected(new ioredis6.Cluster(nodes(), options))],
    ['a cluster of ioredis 5', 'cluster', (options) => connected(new ioredis5.Cluster(nodes(), options))],
  ])('%s', (name, kind, open) => {
    const withPrefix = async (keyPrefix) => redisStore(await open({ keyPrefix }))
    describeIdempotencyStore('Redis', () => Promise.all([withPrefix('shop:'), withPrefix('shop:')]))
    describeReleasedRecords('Redis', () => withPrefix(undefined))
    // These two have always prefixed the keys of a cluster, so they have written none without.
    if (!name.startsWith('a cluster of ioredis'))
      describeReleasedRecords('Redis, without keyPrefix', () => withPrefix('shop:'))

    test('apps with their own keyPrefix, or none, share nothing', async () => {
      const id = crypto.randomUUID()
      for (const keyPrefix of ['', 'a:', 'b:']) {
        expect(await (await withPrefix(keyPrefix)).claim(claimOf(id, `app ${keyPrefix}`))).toBeUndefined()
        expect(await plain[kind].hGet(`${keyPrefix}idempotency_keys:${id}`, 'owner')).toBe(`app ${keyPrefix}`)
      }
    })
  })

  describe.each([
    ['a function', () => (command) => plain.single.sendCommand(command)],
    ['a function for a cluster', () => (command) => plain.cluster.sendCommand(command[3], false, command)],
    ['replies as buffers', () => plain.single.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer })],
    ['ioredis that pipelines', () => connected(new ioredis6.Redis(server.url, { enableAutoPipelining: true }))],
    ['Upstash', ofUpstash],
    ['Upstash that parses nothing', () => ofUpstash({ automaticDeserialization: false, enableAutoPipelining: false })],
    ['a function for Upstash', () => (command) => ofUpstash().exec(command)],
  ])('%s', (_, open) => {
    describeIdempotencyStore('Redis', async () => [redisStore(await open()), redisStore(await open())])
    describeReleasedRecords('Redis', async () => redisStore(await open()))
  })

  test('a key has the prefix, and Redis is told when to clear it', async () => {
    await redisStore(plain.single, { prefix: 'own:' }).claim(claimOf('id', 'a', 'lease', 90_000))
    expect(await plain.single.keys('own:*')).toEqual(['own:id'])
    expect(await plain.single.pTTL('own:id')).toSatisfy((left) => left > 0 && left <= 90_000)
  })

  test('a user who is confined to a keyPrefix can claim', async () => {
    await plain.single.sendCommand(['ACL', 'SETUSER', 'shop', 'on', '>word', '~shop:*', '+@all'])
    const user = { username: 'shop', password: 'word', keyPrefix: 'shop:' }
    const [one, other] = [await ofNodeRedis(user), await connected(new ioredis6.Redis(server.url, user))]
    expect(await redisStore(one).claim(claimOf('confined', 'a'))).toBeUndefined()
    expect(await redisStore(other).claim(claimOf('confined', 'b'))).toBe('of a')
  })

  test.each([
    ['node-redis in legacy mode', () => plain.single.legacy(), /legacy/],
    ['a transaction of node-redis', () => plain.single.multi(), /itself/],
    ['a pipeline of ioredis', async () => (await connected(new ioredis6.Redis(server.url))).pipeline(), /itself/],
    ['a pipeline of Upstash', () => ofUpstash().pipeline(), /itself/],
  ])('%s is refused when the store is made', async (_, open, advice) => {
    const client = await open()
    expect(() => redisStore(client)).toThrow(advice)
  })

  test('keyPrefix is no option of the store', () => {
    expect(() => redisStore(plain.single, { keyPrefix: 'shop:' })).toThrow('Replace keyPrefix with prefix')
  })
})
