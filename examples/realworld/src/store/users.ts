import type { DatabaseSync, SQLInputValue } from 'node:sqlite'
import * as v from 'valibot'
import { PROFILE, ProfileColumn } from './columns.ts'

const User = v.object({
  id: v.number(),
  username: v.string(),
  email: v.string(),
  passwordHash: v.string(),
  bio: v.nullable(v.string()),
  image: v.nullable(v.string()),
})
export type User = v.InferOutput<typeof User>

/** Another user has this name or email. */
export class DuplicateError extends Error {
  readonly field: string

  constructor(field: string) {
    super(`The ${field} is taken.`)
    this.field = field
  }
}

export class Users {
  readonly #database: DatabaseSync

  constructor(database: DatabaseSync) {
    this.#database = database
  }

  #find(column: 'id' | 'username' | 'email', value: SQLInputValue): User | undefined {
    return v.parse(v.optional(User), this.#database.prepare(`SELECT * FROM users WHERE ${column} = ?`).get(value))
  }

  /** The unique indexes decide, so that two requests cannot both take one name. */
  #write(sql: string, values: Record<string, SQLInputValue>): User {
    try {
      return v.parse(User, this.#database.prepare(`${sql} RETURNING *`).get(values))
    } catch (error) {
      const field = /UNIQUE constraint failed: users\.(\w+)/.exec(`${error}`)?.[1]
      throw field ? new DuplicateError(field) : error
    }
  }

  byId(id: number): User | undefined {
    return this.#find('id', id)
  }

  byUsername(username: string): User | undefined {
    return this.#find('username', username)
  }

  byEmail(email: string): User | undefined {
    return this.#find('email', email)
  }

  add(user: Pick<User, 'username' | 'email' | 'passwordHash'>): User {
    return this.#write(
      'INSERT INTO users (username, email, passwordHash) VALUES (:username, :email, :passwordHash)',
      user,
    )
  }

  update(id: number, changes: Partial<Omit<User, 'id'>>): User {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined)
    return this.#write(
      `UPDATE users SET username = :username, email = :email, passwordHash = :passwordHash, bio = :bio, image = :image
      WHERE id = :id`,
      { ...this.byId(id), ...Object.fromEntries(given) },
    )
  }

  profile(id: number, viewerId: number | null = null): v.InferOutput<typeof ProfileColumn> {
    const row = this.#database.prepare(`SELECT ${PROFILE} AS profile FROM users WHERE id = :id`).get({ id, viewerId })
    return v.parse(ProfileColumn, row?.profile)
  }

  follow(followerId: number, userId: number): void {
    this.#database.prepare('INSERT OR IGNORE INTO follows VALUES (?, ?)').run(followerId, userId)
  }

  unfollow(followerId: number, userId: number): void {
    this.#database.prepare('DELETE FROM follows WHERE followerId = ? AND userId = ?').run(followerId, userId)
  }
}
