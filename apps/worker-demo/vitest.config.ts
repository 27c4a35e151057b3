import { join } from 'node:path'
import { cloudflareTest, readD1Migrations } from '@cloudflare/vitest-plugin'
import { defineConfig } from 'vitest/config'

const migrations = await readD1Migrations(join(import.meta.dirname, '../../packages/users-api/migrations'))
process.env.CLOUDFLARE_CF_FETCH_ENABLED = 'false'

export default defineConfig({
  plugins: [
    cloudflareTest({
      miniflare: { compatibilityDate: '2026-12-01', d1Databases: ['DB'], bindings: { MIGRATIONS: migrations } },
    }),
  ],
  test: { hookTimeout: 60_000 },
})
