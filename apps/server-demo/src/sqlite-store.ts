import { DatabaseSync, type StatementSync } from 'node:sqlite'
import { SqlStore, type UserStore } from '@fetchsuite/users-api'
import { migrate } from './migrate.ts'

/** Opens a database file, or creates it, and brings it up to date. */
export function openDatabase(path: string): DatabaseSync {
  const database = new DatabaseSync(path)
  // Wait for another process's write, and have each commit on the disk before it is acknowledged.
  database.exec('PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL')
  migrate(database)
  return database
}

/** Users in a database that `openDatabase` opened. */
export function sqliteStore(database: DatabaseSync): UserStore {
  const statements = new Map<string, StatementSync>()
  return new SqlStore((sql, values) => {
    const statement = statements.get(sql) ?? database.prepare(sql)
    statements.set(sql, statement)
    return statement.all(...values)
  })
}
