import type { IdempotencyStore } from './store.ts'

/** Sends one command, such as `['EVAL', script, '1', key]`, and gives its reply. */
type SendCommand = (command: string[]) => Promise<unknown>

/** A client of ioredis, of node-redis or of Bun, in this order. */
type RedisClient =
  | { call(name: string, ...values: string[]): Promise<unknown> }
  | { sendCommand(command: string[]): Promise<unknown> }
  | { send(name: string, values: string[]): Promise<unknown> }

// Redis runs a script as one step, and expires a key by its own clock, on which all machines therefore agree.
const CLAIM = `local held = redis.call('HMGET', KEYS[1], 'owner', 'record')
if held[1] and held[1] ~= ARGV[1] then return { held[2] } end
redis.call('HSET', KEYS[1], 'owner', ARGV[1], 'record', ARGV[2])
redis.call('PEXPIRE', KEYS[1], ARGV[3])
return {}`
const RELEASE = `if redis.call('HGET', KEYS[1], 'owner') == ARGV[1] then redis.call('DEL', KEYS[1]) end
return 0`

function evaluatorOf(client: RedisClient | SendCommand): (values: string[]) => Promise<unknown> {
  if (typeof client === 'function') return (values) => client(['EVAL', ...values])
  if (client && typeof client === 'object') {
    // ioredis has a `sendCommand` as well, which takes something else.
    if ('call' in client) return (values) => client.call('EVAL', ...values)
    if ('sendCommand' in client) return (values) => client.sendCommand(['EVAL', ...values])
    if ('send' in client) return (values) => client.send('EVAL', values)
  }
  throw new TypeError('Give redisStore a client of node-redis, ioredis or Bun, or a function that sends a command.')
}

/**
 * Keeps keys in Redis, each as a hash named `<prefix><id>`. It takes your own client of node-redis, ioredis or Bun, or
 * a function that sends one command with any other.
 *
 * @example
 * const store = redisStore(await createClient({ url }).on('error', console.error).connect())
 */
export function redisStore(
  client: RedisClient | SendCommand,
  { prefix = 'idempotency_keys:' }: { prefix?: string } = {},
): IdempotencyStore {
  const evaluate = evaluatorOf(client)
  return {
    async claim({ id, owner, record, ttlMs }) {
      const reply = await evaluate([CLAIM, '1', prefix + id, owner, record, `${ttlMs}`])
      // To take a function that returns nothing for a yes would run every retry.
      if (!Array.isArray(reply)) throw new TypeError('Give redisStore a function that returns the reply of Redis.')
      return reply.length ? `${reply[0]}` : undefined
    },
    async release(id, owner) {
      await evaluate([RELEASE, '1', prefix + id, owner])
    },
  }
}
