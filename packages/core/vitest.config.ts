import { defineConfig } from 'vitest/config'

// Node, Bun and Deno each run this one suite. The deadline is only there to end a hung test.
export default defineConfig({ test: { include: ['src/**/*.test.ts'], testTimeout: 60_000, isolate: false } })
