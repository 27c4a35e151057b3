import { type Answer, outlineOf } from './answer.ts'
import { inTime } from './deadline.ts'
import type { IdempotencyStore } from './stores/store.ts'

/** What a store keeps for a key, as JSON. Stores outlive releases, so members may be added but never changed. */
export interface KeyRecord {
  fingerprint: string
  /** Absent while the handler runs. */
  answer?: Answer
}

export interface Terms {
  id: string
  fingerprint: string
  leaseMs: number
  ttlMs: number
}

/** What a lease needs of its request's host. */
export interface LeaseHost {
  waitUntil(work: Promise<unknown>): void
  /** Logs a failure of the store that does not change the client's answer. */
  report(error: unknown, message: string): void
}

/** Between tries to store an answer. They span a failover, and end well within the 30 s that Workers grants. */
const PAUSES_MS = [250, 1000, 4000]

const fromStore = <TValue>(work: Promise<TValue>): Promise<TValue> => inTime(work, 'The idempotency store')

/** One request's dealings with the store, about one key. */
export class Lease {
  readonly #store: IdempotencyStore
  readonly #terms: Terms
  readonly #host: LeaseHost
  readonly #owner = crypto.randomUUID()

  constructor(store: IdempotencyStore, terms: Terms, host: LeaseHost) {
    this.#store = store
    this.#terms = terms
    this.#host = host
  }

  /** Takes the key, or gives the record of whoever has it. It throws if the store is down. */
  async take(): Promise<KeyRecord | undefined> {
    const claiming = this.#write(undefined, this.#terms.leaseMs)
    try {
      const held = await fromStore(claiming)
      return held === undefined ? undefined : JSON.parse(held)
    } catch (error) {
      // The claim may still arrive, or only its reply was lost. It would turn away retries of a request that never ran.
      const undoing = claiming.catch(() => {}).then(() => this.#store.release(this.#terms.id, this.#owner))
      this.#host.waitUntil(fromStore(undoing).catch(() => {}))
      throw error
    }
  }

  async release(): Promise<void> {
    try {
      await fromStore(this.#store.release(this.#terms.id, this.#owner))
    } catch (error) {
      this.#host.report(error, 'An idempotency key could not be freed, and stays taken until its lease ends')
    }
  }

  /** Stores the answer, unless another request has the key by now. If the store is down, it goes on in the background. */
  async keep(answer: Answer, [pauseMs, ...laterPauses] = PAUSES_MS): Promise<void> {
    const write = (kept: Answer): Promise<string | undefined> => this.#write(kept, this.#terms.ttlMs)
    // A store that refuses an answer twice may find it too large. Its outline still keeps the key taken.
    const writing = write(answer)
      .catch(() => write(answer))
      .catch(() => write(outlineOf(answer)))
    try {
      if ((await fromStore(writing)) === undefined) return
      this.#host.report(undefined, 'A handler outlasted its idempotency lease, and a retry ran it again. Raise leaseMs')
    } catch (error) {
      if (!pauseMs)
        return this.#host.report(error, 'An answer could not be stored, so a retry may run the handler again')
      const pause = new Promise((resolve) => setTimeout(resolve, pauseMs))
      this.#host.waitUntil(pause.then(() => this.keep(answer, laterPauses)))
    }
  }

  async #write(answer: Answer | undefined, ttlMs: number): Promise<string | undefined> {
    const { id, fingerprint } = this.#terms
    const record = JSON.stringify({ fingerprint, answer } satisfies KeyRecord)
    return this.#store.claim({ id, owner: this.#owner, record, ttlMs })
  }
}
