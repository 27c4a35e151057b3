import { problem } from '@fetchsuite/core'
import type { Changes, PageRange, Refusal, UserRecord, UserStore } from '../store/user-store.ts'
import type { Position } from './cursor.ts'
import { hashPassword } from './password.ts'
import { BatchFailed, BatchIncomplete, type BatchResult, EmailTaken, UserNotFound } from './problems.ts'
import type { NewUser } from './schemas.ts'

/** Sees a user just before a write, and throws to stop it. */
export type Precondition = (current: UserRecord) => void

interface PageQuery extends Pick<PageRange, 'orderBy' | 'order'> {
  page: number
  size: number
}

interface FeedPage {
  users: UserRecord[]
  next: Position | undefined
  prev: Position | undefined
}

const EXPORT_PAGE_SIZE = 500

/**
 * What can be done with users, on any store. It knows nothing of requests, and says no by throwing a problem.
 *
 * @example
 * const ada = await new UserService(store).get(1)
 */
export class UserService {
  readonly #store: UserStore

  constructor(store: UserStore) {
    this.#store = store
  }

  async get(id: number): Promise<UserRecord> {
    return orThrow((await this.#store.get(id)) ?? 'no-match')
  }

  async create({ password, ...profile }: NewUser): Promise<UserRecord> {
    return orThrow(await this.#store.add({ ...profile, passwordHash: await hashPassword(password) }))
  }

  /** Creates users in order, so of two with one email the first wins. Those that can be created stay. */
  async createMany(batch: NewUser[]): Promise<UserRecord[]> {
    const created: UserRecord[] = []
    const results: BatchResult[] = []
    const faults: unknown[] = []
    for (const entry of batch) {
      try {
        const user = await this.create(entry)
        created.push(user)
        results.push({ status: 201, data: user })
      } catch (error) {
        if (error instanceof EmailTaken) {
          results.push({ status: 409, problem: error })
        } else {
          faults.push(error)
          results.push({ status: 500, problem: problem(500) })
        }
      }
    }
    if (created.length === batch.length) return created
    const detail = `Created ${created.length} of ${batch.length}.`
    // The cause goes to the log, and not to the client.
    if (faults.length > 0) throw BatchFailed(detail, { extensions: { results }, cause: faults[0] })
    throw BatchIncomplete(detail, { extensions: { results } })
  }

  update(id: number, changes: Changes, precondition?: Precondition): Promise<UserRecord> {
    return this.#write(id, precondition, (version) => this.#store.update(id, changes, version))
  }

  async remove(id: number, precondition?: Precondition): Promise<void> {
    await this.#write(id, precondition, (version) => this.#store.remove(id, version))
  }

  async page({ page, size, orderBy, order }: PageQuery): Promise<{ users: UserRecord[]; total: number }> {
    const offset = (page - 1) * size
    const total = await this.#store.count()
    return { users: offset < total ? await this.#store.page({ orderBy, order, offset, limit: size }) : [], total }
  }

  /** A page in id order that users added or removed meanwhile do not shift. */
  async feed(size: number, { from, order }: Position = { from: 1, order: 'asc' }): Promise<FeedPage> {
    const isForward = order === 'asc'
    const [ahead, [behind]] = await Promise.all([
      this.#store.scan(from, order, size + 1),
      isForward ? this.#store.scan(from - 1, 'desc', 1) : this.#store.scan(from + 1, 'asc', 1),
    ])
    const users = ahead.slice(0, size)
    const [above, below] = isForward ? [ahead[size], behind] : [behind, ahead[size]]
    return {
      users: isForward ? users : users.reverse(),
      next: above && { from: above.id, order: 'asc' },
      prev: below && { from: below.id, order: 'desc' },
    }
  }

  /** Every user in id order. It holds one page at a time, and reads the next when that one is used up. */
  async *all(): AsyncGenerator<UserRecord> {
    for (let from: number | undefined = 1; from; ) {
      const users = await this.#store.scan(from, 'asc', EXPORT_PAGE_SIZE + 1)
      yield* users.slice(0, EXPORT_PAGE_SIZE)
      from = users[EXPORT_PAGE_SIZE]?.id
    }
  }

  /** Writes only to the version that passed the precondition. If another write came between, it checks the new one. */
  async #write(
    id: number,
    precondition: Precondition | undefined,
    write: (version?: number) => Promise<UserRecord | Refusal>,
  ): Promise<UserRecord> {
    if (!precondition) return orThrow(await write())
    for (;;) {
      const current = await this.get(id)
      precondition(current)
      const outcome = await write(current.version)
      if (outcome !== 'no-match') return orThrow(outcome)
    }
  }
}

function orThrow(outcome: UserRecord | Refusal): UserRecord {
  if (outcome === 'no-match') throw UserNotFound('No user has this id.')
  if (outcome === 'email-taken') throw EmailTaken('Another user has this email.')
  return outcome
}
