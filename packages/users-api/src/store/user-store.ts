/** A user as it is stored. It holds the password hash, so it only leaves through a route's `responses`. */
export interface UserRecord {
  /** Counts from 1, and is never given twice. */
  id: number
  /** Counts from 1. Every write raises it. */
  version: number
  name: string
  /** As it was sent. No two users have the same one, whatever its case. */
  email: string
  role: 'admin' | 'user'
  passwordHash: string
}

export type NewRecord = Omit<UserRecord, 'id' | 'version'>

/** The fields to write. Those left out keep their value. */
export type Changes = Partial<Pick<UserRecord, 'name' | 'email' | 'role'>>

export type Order = 'asc' | 'desc'

export interface PageRange {
  /** By name means by the UTF-8 bytes of `nameKey(name)`, and then by id. */
  orderBy: 'id' | 'name'
  order: Order
  offset: number
  limit: number
}

/** Why a write changed nothing. `no-match` means that no user has the id, or not at the given version. */
export type Refusal = 'no-match' | 'email-taken'

/** Where users are kept. Each write is atomic, also between processes. A store throws only when it is broken. */
export interface UserStore {
  get(id: number): Promise<UserRecord | undefined>
  count(): Promise<number>
  page(range: PageRange): Promise<UserRecord[]>
  /** Up to `limit` users by id, going up or down from the id `from`, which is included. */
  scan(from: number, order: Order, limit: number): Promise<UserRecord[]>
  add(user: NewRecord): Promise<UserRecord | 'email-taken'>
  /** With a `version`, it only changes a user who still has that version. */
  update(id: number, changes: Changes, version?: number): Promise<UserRecord | Refusal>
  /** Gives the user who was removed. `version` works as in `update`. */
  remove(id: number, version?: number): Promise<UserRecord | 'no-match'>
}
