import { globSync, readFileSync } from 'node:fs'
import { getPlatformProxy, unstable_splitSqlQuery } from 'wrangler'
import { d1Store } from '../src/d1.ts'
import type { NoteStore } from '../src/notes.ts'

// The test needs neither the network nor the real secret.
process.env.CLOUDFLARE_CF_FETCH_ENABLED = 'false'
process.env.API_TOKEN = ''

/** Lends a test a migrated D1 database in memory. */
export async function withEmptyStore(use: (notes: NoteStore) => Promise<void>): Promise<void> {
  const { env, dispose } = await getPlatformProxy<{ DB: D1Database }>({ persist: false })
  try {
    for (const file of globSync('migrations/*.sql').sort()) {
      await env.DB.batch(unstable_splitSqlQuery(readFileSync(file, 'utf8')).map((sql) => env.DB.prepare(sql)))
    }
    await use(d1Store(env.DB))
  } finally {
    await dispose()
  }
}
