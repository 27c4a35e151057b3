import { defineConfig } from 'vitest/config'

// Node, Bun and Deno each run this one suite, plain and with `--mode compiled`. The deadline only ends a hung test.
export default defineConfig(({ mode }) => ({
  test: {
    include: ['src/**/*.test.ts'],
    setupFiles: mode === 'compiled' ? ['test/compile-everything.ts'] : [],
    testTimeout: 60_000,
    isolate: false,
  },
}))
