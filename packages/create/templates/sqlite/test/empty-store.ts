import type { NoteStore } from '../src/notes.ts'
import { openSqlite } from '../src/sqlite.ts'

/** Lends a test a migrated database in memory. */
export function withEmptyStore(use: (notes: NoteStore) => Promise<void>): Promise<void> {
  const { notes, close } = openSqlite(':memory:')
  return use(notes).finally(close)
}
