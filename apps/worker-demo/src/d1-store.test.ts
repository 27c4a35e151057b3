import { applyD1Migrations, reset } from 'cloudflare:test'
import { env } from 'cloudflare:workers'
import { describeStore } from '@fetchsuite/users-api/store-suite'
import { d1Store } from './d1-store.ts'

describeStore('D1', async () => {
  await reset()
  await applyD1Migrations(env.DB, env.MIGRATIONS)
  return [d1Store(env.DB), d1Store(env.DB)]
})
