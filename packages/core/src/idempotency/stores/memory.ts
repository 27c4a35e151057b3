import type { IdempotencyStore } from './store.ts'

/**
 * Keeps keys in this process, for tests only: a restart forgets them, and a second process never sees them.
 *
 * @example
 * const idempotency = idempotent({ store: memoryStore(), scope: 'tests' })
 */
export function memoryStore(): IdempotencyStore {
  const claims = new Map<string, { owner: string; record: string; expiresAt: number }>()
  return {
    async claim({ id, owner, record, ttlMs }) {
      const now = Date.now()
      for (const [other, { expiresAt }] of claims) if (expiresAt <= now) claims.delete(other)
      const held = claims.get(id)
      if (held && held.owner !== owner) return held.record
      claims.set(id, { owner, record, expiresAt: now + ttlMs })
      return undefined
    },
    async release(id, owner) {
      if (claims.get(id)?.owner === owner) claims.delete(id)
    },
  }
}
