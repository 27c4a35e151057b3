/** One run's hold on a key: first its lease, and then its answer. */
export interface Claim {
  /** Stands for the key, its scope and its operation: 64 hex digits. */
  id: string
  /** Random, and new for each request. */
  owner: string
  /** Text for the store to keep as it is. */
  record: string
  /** How long from now the claim lasts, in whole milliseconds. */
  ttlMs: number
}

/**
 * Where idempotency keys are kept. Each method is atomic, also between machines, and throws if the store is down. A
 * claim that has expired counts as absent, and the store clears it in time.
 *
 * @example
 * const traced = (store: IdempotencyStore): IdempotencyStore => ({
 *   claim: (claim) => trace('claim', () => store.claim(claim)),
 *   release: (id, owner) => trace('release', () => store.release(id, owner)),
 * })
 */
export interface IdempotencyStore {
  /** If another owner holds the id, gives that owner's record. Otherwise writes the claim, and gives `undefined`. */
  claim(claim: Claim): Promise<string | undefined>
  /** Removes the claim on this id, if it is this owner's. */
  release(id: string, owner: string): Promise<void>
}
