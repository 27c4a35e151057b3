import { LAST_ID } from './store.ts'

const VERSION = ['version']

/** Each adds its writes to a transaction. To change the data's shape, add one at the end. */
const MIGRATIONS: ((transaction: Deno.AtomicOperation, kv: Deno.Kv) => void | Promise<void>)[] = [
  (transaction) => {
    transaction.set(LAST_ID, 0)
  },
]

/** Applies each migration once, even if several instances start together. */
export async function migrate(kv: Deno.Kv): Promise<void> {
  while (true) {
    const version = await kv.get<number>(VERSION)
    const applied = version.value ?? 0
    const migration = MIGRATIONS[applied]
    if (!migration) return
    const transaction = kv.atomic().check(version)
    await migration(transaction, kv)
    await transaction.set(VERSION, applied + 1).commit()
  }
}
