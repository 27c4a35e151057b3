import { nameKey } from './name-key.ts'
import type { Changes, NewRecord, Order, PageRange, Refusal, UserRecord, UserStore } from './user-store.ts'

/** Runs one statement with its `?` values, and gives its rows. */
export type RunSql = (sql: string, values: (string | number | null)[]) => unknown[] | Promise<unknown[]>

const COLUMNS = 'id, version, name, email, role, password_hash AS passwordHash'
const ID_AND_VERSION = 'id = ? AND version = coalesce(?, version)'

const SORT = {
  id: { asc: 'id', desc: 'id DESC' },
  name: { asc: 'name_key, id', desc: 'name_key DESC, id DESC' },
}

/**
 * Users in any SQLite with this package's migrations applied. D1 has no interactive transactions, so every write is
 * one statement.
 *
 * @example
 * const store = new SqlStore((sql, values) => database.prepare(sql).all(...values))
 */
export class SqlStore implements UserStore {
  readonly #run: RunSql

  constructor(run: RunSql) {
    this.#run = run
  }

  async get(id: number): Promise<UserRecord | undefined> {
    const [user] = await this.#rows(`SELECT ${COLUMNS} FROM users WHERE id = ?`, [id])
    return user
  }

  async count(): Promise<number> {
    const [row] = await this.#rows<{ total: number }>('SELECT count(*) AS total FROM users', [])
    return row?.total ?? 0
  }

  page({ orderBy, order, offset, limit }: PageRange): Promise<UserRecord[]> {
    return this.#rows(`SELECT ${COLUMNS} FROM users ORDER BY ${SORT[orderBy][order]} LIMIT ? OFFSET ?`, [limit, offset])
  }

  scan(from: number, order: Order, limit: number): Promise<UserRecord[]> {
    const onward = order === 'asc' ? 'id >= ?' : 'id <= ?'
    return this.#rows(`SELECT ${COLUMNS} FROM users WHERE ${onward} ORDER BY ${SORT.id[order]} LIMIT ?`, [from, limit])
  }

  async add({ name, email, role, passwordHash }: NewRecord): Promise<UserRecord | 'email-taken'> {
    const user = await this.#write(
      'INSERT INTO users (name, name_key, email, role, password_hash) VALUES (?, ?, ?, ?, ?)',
      [name, nameKey(name), email, role, passwordHash],
    ).catch(asEmailTaken)
    // An insert that does not throw always matches.
    return user as UserRecord | 'email-taken'
  }

  update(id: number, { name, email, role }: Changes, version?: number): Promise<UserRecord | Refusal> {
    return this.#write(
      `UPDATE users SET version = version + 1, name = coalesce(?, name), name_key = coalesce(?, name_key),
        email = coalesce(?, email), role = coalesce(?, role) WHERE ${ID_AND_VERSION}`,
      [name, name && nameKey(name), email, role, id, version],
    ).catch(asEmailTaken)
  }

  remove(id: number, version?: number): Promise<UserRecord | 'no-match'> {
    return this.#write(`DELETE FROM users WHERE ${ID_AND_VERSION}`, [id, version])
  }

  async #write(sql: string, values: (string | number | undefined)[]): Promise<UserRecord | 'no-match'> {
    const [user] = await this.#rows(`${sql} RETURNING ${COLUMNS}`, values)
    return user ?? 'no-match'
  }

  async #rows<TRow = UserRecord>(sql: string, values: (string | number | undefined)[]): Promise<TRow[]> {
    const bound = values.map((value) => value ?? null)
    // The statement's columns decide the type.
    return (await this.#run(sql, bound)) as TRow[]
  }
}

/** D1 passes on SQLite's message, but no error code. */
function asEmailTaken(error: unknown): 'email-taken' {
  if (String(error).includes('UNIQUE constraint failed: users.email')) return 'email-taken'
  throw error
}
