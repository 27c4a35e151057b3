import type { NoteStore } from './notes.ts'
import { sqlStore } from './store.ts'

export function d1Store(database: D1Database): NoteStore {
  return sqlStore(async (sql, ...values) => {
    const statement = database.prepare(sql).bind(...values)
    return (await statement.all()).results
  })
}
