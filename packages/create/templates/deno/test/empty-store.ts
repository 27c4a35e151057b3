import { migrate } from '../src/migrations.ts'
import type { NoteStore } from '../src/notes.ts'
import { kvStore } from '../src/store.ts'

/** Lends a test a migrated database in memory. */
export async function withEmptyStore(use: (notes: NoteStore) => Promise<void>): Promise<void> {
  using kv = await Deno.openKv(':memory:')
  await migrate(kv)
  await use(kvStore(kv))
}
