import type { IdempotencyStore } from './store.ts'
import { whenUnlocked } from './when-unlocked.ts'

type Value = string | number

/** What is used of a D1 binding. */
interface D1Database {
  prepare(sql: string): { bind(...values: Value[]): { all(): Promise<{ results: unknown[] }> } }
}

/** What is used of `DatabaseSync`. */
interface SqliteDatabase {
  prepare(sql: string): { all(...values: Value[]): unknown[]; run?(...values: Value[]): unknown; reader?: boolean }
}

const CREATE_TABLE = `CREATE TABLE IF NOT EXISTS idempotency_keys (
  id TEXT PRIMARY KEY, owner TEXT NOT NULL, expires_at INTEGER NOT NULL, record TEXT NOT NULL
) STRICT`
const CREATE_INDEX = 'CREATE INDEX IF NOT EXISTS idempotency_keys_by_expiry ON idempotency_keys (expires_at)'

// D1 has no interactive transactions, so this one statement decides a race.
const WRITE = `INSERT INTO idempotency_keys (id, owner, expires_at, record) VALUES (?, ?, ?, ?)
  ON CONFLICT (id) DO UPDATE SET owner = excluded.owner, expires_at = excluded.expires_at, record = excluded.record
  WHERE owner = excluded.owner OR expires_at <= ? RETURNING id`
const READ = 'SELECT record FROM idempotency_keys WHERE id = ?'
const RELEASE = 'DELETE FROM idempotency_keys WHERE id = ? AND owner = ?'

// A claim adds one row at most, so this keeps up, and no request pays for all that expired over a quiet weekend.
const SWEEP =
  'DELETE FROM idempotency_keys WHERE id IN (SELECT id FROM idempotency_keys WHERE expires_at <= ? LIMIT 100)'

/** A row is an object, or a list if the database was opened with `returnArrays`. */
function recordIn(row: object): string {
  const [record] = Object.values(row)
  // To take anything else for a free key would run every retry.
  if (typeof record !== 'string') throw new TypeError('The database did not give a record as text.')
  return record
}

/** Both kinds of database have `prepare`, but a statement of one fails in the other's store. */
const hasOnly = (database: object, own: string, other: string): boolean => own in database && !(other in database)

function sqlStore(execute: (sql: string, values: Value[]) => Promise<unknown[]>): IdempotencyStore {
  async function run(sql: string, ...values: Value[]): Promise<unknown[]> {
    try {
      return await execute(sql, values)
    } catch (error) {
      // D1 passes on SQLite's message, but no error code.
      if (!String(error).includes('no such table')) throw error
      await execute(CREATE_TABLE, [])
      await execute(CREATE_INDEX, [])
      return execute(sql, values)
    }
  }

  return {
    async claim({ id, owner, record, ttlMs }) {
      for (;;) {
        const now = Date.now()
        const [[written]] = await Promise.all([run(WRITE, id, owner, now + ttlMs, record, now), run(SWEEP, now)])
        if (written) return undefined
        // Without a row, the other owner has let go in the meantime.
        const [held] = await run(READ, id)
        if (held) return recordIn(held)
      }
    },
    async release(id, owner) {
      await run(RELEASE, id, owner)
    },
  }
}

/**
 * Keeps keys in Cloudflare D1, in the table `idempotency_keys`, which it creates if no migration has.
 *
 * @example
 * idempotent({ store: (c: Context<Env>) => d1Store(c.env.DB), scope: ({ user }) => user.id })
 */
export function d1Store(database: D1Database): IdempotencyStore {
  if (!database?.prepare || hasOnly(database, 'close', 'batch'))
    throw new TypeError('Give d1Store a D1 binding, such as env.DB.')
  return sqlStore(async (sql, values) => {
    const statement = database.prepare(sql).bind(...values)
    return (await statement.all()).results
  })
}

/**
 * Keeps keys in a `node:sqlite` database, in the table `idempotency_keys`, which it creates if no migration has. Several
 * processes may share its file.
 *
 * @example
 * const store = sqliteStore(new DatabaseSync('app.sqlite'))
 */
export function sqliteStore(database: SqliteDatabase): IdempotencyStore {
  if (!database?.prepare || hasOnly(database, 'batch', 'close'))
    throw new TypeError('Give sqliteStore an open database, such as new DatabaseSync(path).')
  const statements = new Map<string, ReturnType<SqliteDatabase['prepare']>>()
  return sqlStore((sql, values) =>
    whenUnlocked(() => {
      const statement = statements.get(sql) ?? database.prepare(sql)
      statements.set(sql, statement)
      if (statement.reader !== false) return statement.all(...values)
      // better-sqlite3 refuses `all` for a statement that gives no rows.
      statement.run?.(...values)
      return []
    }),
  )
}
