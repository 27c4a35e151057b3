import { redisStore } from '@fetchsuite/core/idempotency'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { claimOf, describeIdempotencyStore } from '../../packages/core/test/idempotency-store-suite.ts'
import { hasRedis, startRedis } from './redis-server.ts'

describe.runIf(hasRedis)('with a real redis-server', () => {
  let server: unknown
  let nodeRedis: unknown
  let ioredis: unknown
  beforeAll(async () => {
    server = await startRedis()
    nodeRedis = await createClient({ url: server.url }).connect()
    ioredis = new Redis(server.url)
  })
  afterAll(async () => {
    nodeRedis?.destroy()
    ioredis?.disconnect()
    await server?.stop()
  })

  describeIdempotencyStore('Redis, by node-redis and ioredis', () => [redisStore(nodeRedis), redisStore(ioredis)])
  describeIdempotencyStore('Redis, by ioredis and a function', () => [
    redisStore(ioredis),
    redisStore((command) => nodeRedis.sendCommand(command)),
  ])

  test('a key has the prefix, and Redis is told when to clear it', async () => {
    await redisStore(nodeRedis, { prefix: 'shop:' }).claim(claimOf('id', 'a', 'lease', 90_000))
    expect(await nodeRedis.keys('shop:*')).toEqual(['shop:id'])
    expect(await nodeRedis.pTTL('shop:id')).toSatisfy((left) => left > 0 && left <= 90_000)
  })
})
