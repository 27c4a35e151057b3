import type { Claim, IdempotencyStore } from './store.ts'
import { whenUnlocked } from './when-unlocked.ts'

type Key = readonly (string | number)[]

interface Check {
  key: Key
  versionstamp: string | null
}

/** What is used of `Deno.Kv`. */
interface Kv {
  get(key: Key): Promise<{ value: unknown; versionstamp: string | null }>
  atomic(): {
    check(check: Check): unknown
    set(key: Key, value: unknown, options: { expireIn: number }): unknown
    delete(key: Key): unknown
    commit(): Promise<{ ok: boolean }>
  }
}

/** A record is filed in parts, under the numbers from 0. Each part repeats what is known of the whole. */
interface Part {
  owner: string
  /** KV may clear an entry long after its `expireIn`, so that cannot end a lease. */
  expiresAt: number
  count: number
  bytes: Uint8Array<ArrayBuffer>
}

/** A value holds 64 KiB, and one commit 800 KiB. */
const PART_BYTES = 60_000

const keyOf = (id: string, index: number): Key => ['idempotency_keys', id, index]

function toParts({ owner, record, ttlMs }: Claim): Part[] {
  const bytes = new TextEncoder().encode(record)
  const count = Math.ceil(bytes.length / PART_BYTES) || 1
  const expiresAt = Date.now() + ttlMs
  return Array.from({ length: count }, (_, index) => ({
    owner,
    expiresAt,
    count,
    bytes: bytes.slice(index * PART_BYTES, (index + 1) * PART_BYTES),
  }))
}

/**
 * Keeps keys in Deno KV, under the prefix `['idempotency_keys']`.
 *
 * @example
 * const store = denoKvStore(await Deno.openKv())
 */
export function denoKvStore(kv: Kv): IdempotencyStore {
  if (!kv?.atomic) throw new TypeError('Give denoKvStore an open database, such as await Deno.openKv().')

  async function read(id: string, index: number): Promise<{ part: Part | null; unchanged: Check }> {
    const key = keyOf(id, index)
    const { value, versionstamp } = await kv.get(key)
    // Only this store writes under the prefix.
    return { part: value as Part | null, unchanged: { key, versionstamp } }
  }

  /** Gives `undefined` if the parts are no longer those of the commit that wrote the first. */
  async function recordOf(id: string, first: Part, { versionstamp }: Check): Promise<string | undefined> {
    const others = await Promise.all(Array.from({ length: first.count - 1 }, (_, index) => read(id, index + 1)))
    if (others.some(({ unchanged }) => unchanged.versionstamp !== versionstamp)) return undefined
    return new Blob([first.bytes, ...others.flatMap(({ part }) => part?.bytes ?? [])]).text()
  }

  const store: IdempotencyStore = {
    async claim(claim) {
      const { id, owner, ttlMs } = claim
      for (;;) {
        const { part, unchanged } = await read(id, 0)
        const isHeld = part && part.owner !== owner && part.expiresAt > Date.now()
        const held = isHeld ? await recordOf(id, part, unchanged) : undefined
        if (held !== undefined) return held

        const atomic = kv.atomic()
        atomic.check(unchanged)
        for (const [index, next] of toParts(claim).entries()) atomic.set(keyOf(id, index), next, { expireIn: ttlMs })
        if ((await atomic.commit()).ok) return undefined
      }
    },
    async release(id, owner) {
      const { part, unchanged } = await read(id, 0)
      if (part?.owner !== owner) return
      const atomic = kv.atomic()
      atomic.check(unchanged)
      for (let index = 0; index < part.count; index++) atomic.delete(keyOf(id, index))
      await atomic.commit()
    },
  }
  return {
    claim: (claim) => whenUnlocked(() => store.claim(claim)),
    release: (id, owner) => whenUnlocked(() => store.release(id, owner)),
  }
}
