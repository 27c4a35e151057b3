// One of several processes that share a store: Redis if REDIS_URL is set, and else the SQLite file DATABASE.
import { appendFileSync } from 'node:fs'
import { DatabaseSync } from 'node:sqlite'
import { setTimeout as sleep } from 'node:timers/promises'
import { route } from '@fetchsuite/adapters/hono'
import { jsonBody } from '@fetchsuite/core'
import { idempotent, redisStore, sqliteStore } from '@fetchsuite/core/idempotency'
import { Hono } from 'hono'
import * as v from 'valibot'

const { PORT, REDIS_URL, DATABASE, RUNS, LEASE_MS = '60000' } = process.env
const { serve } = await (process.versions.bun
  ? import('@fetchsuite/adapters/bun')
  : import('@fetchsuite/adapters/node'))

async function openStore() {
  if (!REDIS_URL) return sqliteStore(new DatabaseSync(DATABASE))
  if (process.versions.bun) return redisStore(new Bun.RedisClient(REDIS_URL))
  const { createClient } = await import('redis')
  const client = createClient({ url: REDIS_URL }).on('error', () => {})
  return redisStore(await client.connect())
}

const idempotency = idempotent({ store: await openStore(), scope: 'tests', leaseMs: Number(LEASE_MS) })

const pay = route(
  { idempotency, body: jsonBody(v.object({ order: v.string() })) },
  async ({ body, request, reply }) => {
    appendFileSync(RUNS, `${body.order}\n`)
    // A header is no part of a fingerprint, so a retry can leave these out.
    if (request.headers.has('x-crash')) process.kill(process.pid, 'SIGKILL')
    if (request.headers.has('x-outlast-client'))
      await new Promise((resolve) => request.signal.addEventListener('abort', resolve))
    await sleep(20)
    return reply.created({ order: body.order, receipt: crypto.randomUUID() })
  },
)

/** It reads a body that it does not declare, and sends it back. */
const echo = route({ idempotency }, async ({ request, reply }) => reply.raw(new Response(await request.arrayBuffer())))

await serve(new Hono().post('/payments', pay).post('/echo', echo), { port: Number(PORT) })
