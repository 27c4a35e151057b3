import { SqlStore, type UserStore } from '@fetchsuite/users-api'

/** Users in a D1 database that wrangler has migrated. */
export function d1Store(database: D1Database): UserStore {
  return new SqlStore(async (sql, values) => {
    const statement = database.prepare(sql).bind(...values)
    return (await statement.all()).results
  })
}
