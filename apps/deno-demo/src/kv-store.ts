import type { Changes, NewRecord, Order, PageRange, Refusal, UserRecord, UserStore } from '@fetchsuite/users-api'
import {
  checkFormat,
  emailKey,
  idKey,
  keysOf,
  PREFIX,
  type StoredUser,
  TOTALS_KEY,
  type Totals,
  toStored,
} from './kv-layout.ts'

const NO_USERS: Totals = { lastId: 0, count: 0 }

const LOCK_WAIT_MS = 5000

/** Users in Deno KV. A write reads what it depends on, and commits only if none of that has changed. */
export class KvStore implements UserStore {
  readonly #kv: Deno.Kv
  #lastWrite: Promise<unknown> = Promise.resolve()

  static async open(kv: Deno.Kv): Promise<KvStore> {
    await checkFormat(kv)
    return new KvStore(kv)
  }

  private constructor(kv: Deno.Kv) {
    this.#kv = kv
  }

  async get(id: number): Promise<UserRecord | undefined> {
    return (await this.#kv.get<StoredUser>(idKey(id))).value?.user
  }

  async count(): Promise<number> {
    return ((await this.#kv.get<Totals>(TOTALS_KEY)).value ?? NO_USERS).count
  }

  page({ orderBy, order, offset, limit }: PageRange): Promise<UserRecord[]> {
    return this.#list({ prefix: PREFIX[orderBy] }, order, limit, offset)
  }

  scan(from: number, order: Order, limit: number): Promise<UserRecord[]> {
    const bound = order === 'asc' ? { start: idKey(from) } : { end: idKey(from + 1) }
    return this.#list({ prefix: PREFIX.id, ...bound }, order, limit)
  }

  add(fields: NewRecord): Promise<UserRecord | 'email-taken'> {
    return this.#write(async (atomic) => {
      const [totals, owner] = await this.#kv.getMany<[Totals, StoredUser]>([TOTALS_KEY, emailKey(fields.email)])
      if (owner.value) return 'email-taken'

      const { lastId, count } = totals.value ?? NO_USERS
      const user = { ...fields, id: lastId + 1, version: 1 }
      atomic.check(totals, owner).set(TOTALS_KEY, { lastId: user.id, count: count + 1 })
      return file(atomic, user)
    })
  }

  update(id: number, changes: Changes, version?: number): Promise<UserRecord | Refusal> {
    return this.#write(async (atomic) => {
      const current = await this.#unfile(atomic, id, version)
      if (!current) return 'no-match'

      const { name = current.name, email = current.email, role = current.role } = changes
      const owner = await this.#kv.get<StoredUser>(emailKey(email))
      if (changes.email && owner.value && owner.value.user.id !== id) return 'email-taken'
      return file(atomic.check(owner), { ...current, name, email, role, version: current.version + 1 })
    })
  }

  remove(id: number, version?: number): Promise<UserRecord | 'no-match'> {
    return this.#write(async (atomic) => {
      const current = await this.#unfile(atomic, id, version)
      if (!current) return 'no-match'

      const totals = await this.#kv.get<Totals>(TOTALS_KEY)
      const { lastId, count } = totals.value ?? NO_USERS
      atomic.check(totals).set(TOTALS_KEY, { lastId, count: count - 1 })
      return current
    })
  }

  /** KV cannot skip entries, so an offset costs reading them. */
  async #list(selector: Deno.KvListSelector, order: Order, limit: number, offset = 0): Promise<UserRecord[]> {
    const entries = this.#kv.list<StoredUser>(selector, { reverse: order === 'desc', limit: offset + limit })
    const users: UserRecord[] = []
    let skipped = 0
    for await (const { value } of entries) if (skipped++ >= offset) users.push(value.user)
    return users
  }

  /** Plans to delete a user's keys, if the user is there at that version. */
  async #unfile(atomic: Deno.AtomicOperation, id: number, version?: number): Promise<UserRecord | undefined> {
    const entry = await this.#kv.get<StoredUser>(idKey(id))
    if (!entry.value || (version !== undefined && entry.value.user.version !== version)) return undefined
    atomic.check(entry)
    for (const key of keysOf(entry.value)) atomic.delete(key)
    return entry.value.user
  }

  /**
   * Commits what `plan` puts in a transaction, and plans again if another process wrote first. This process's own
   * writes take turns: left to race, n of them would need n² attempts.
   */
  #write<TOutcome extends UserRecord | Refusal>(
    plan: (atomic: Deno.AtomicOperation) => Promise<TOutcome>,
  ): Promise<TOutcome> {
    const write = this.#lastWrite.then(async () => {
      const deadline = Date.now() + LOCK_WAIT_MS
      for (;;) {
        const atomic = this.#kv.atomic()
        const outcome = await plan(atomic)
        if (typeof outcome === 'string' || (await commit(atomic, deadline))) return outcome
      }
    })
    this.#lastWrite = write.catch(() => {})
    return write
  }
}

/** Tells whether the write went through. A local KV throws while another process writes. */
async function commit(atomic: Deno.AtomicOperation, deadline: number): Promise<boolean> {
  try {
    return (await atomic.commit()).ok
  } catch (error) {
    if (!String(error).includes('database is locked') || Date.now() > deadline) throw error
    await new Promise((resolve) => setTimeout(resolve, 10))
    return false
  }
}

/** Plans to write a user under all of its keys. */
function file(atomic: Deno.AtomicOperation, user: UserRecord): UserRecord {
  const stored = toStored(user)
  for (const key of keysOf(stored)) atomic.set(key, stored)
  return user
}
