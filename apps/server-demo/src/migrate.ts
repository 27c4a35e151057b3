import { readdirSync, readFileSync } from 'node:fs'
import type { DatabaseSync } from 'node:sqlite'

const MIGRATIONS = new URL('migrations/', import.meta.resolve('@fetchsuite/users-api/package.json'))

/** The table in which wrangler records migrations, so that a database can move between D1 and this server. */
const CREATE_LEDGER = `CREATE TABLE IF NOT EXISTS d1_migrations (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT UNIQUE,
  applied_at TIMESTAMP DEFAULT CURRENT_TIMESTAMP NOT NULL
)`

/** Applies the migrations that a database has not had yet: all of them or none. */
export function migrate(database: DatabaseSync, folder: URL = MIGRATIONS): void {
  const known = readdirSync(folder).filter((name) => name.endsWith('.sql'))
  // The write lock comes first, so that of two servers that start at once only one migrates.
  database.exec('BEGIN IMMEDIATE')
  try {
    database.exec(CREATE_LEDGER)
    const rows = database.prepare('SELECT name FROM d1_migrations').all()
    const applied = rows.map((row) => String(row.name))
    const unknown = applied.find((name) => !known.includes(name))
    if (unknown) throw new Error(`A later release applied ${unknown}. Run that release, or set another DATA_DIR.`)

    for (const name of known.filter((name) => !applied.includes(name)).sort()) {
      database.exec(readFileSync(new URL(name, folder), 'utf8'))
      database.prepare('INSERT INTO d1_migrations (name) VALUES (?)').run(name)
    }
    database.exec('COMMIT')
  } catch (error) {
    database.exec('ROLLBACK')
    throw error
  }
}
