import { join } from 'node:path'
import { defineConfig, type ViteUserConfig } from 'vitest/config'

/** `automatic` names the source of what package.json's `#automatic` gives on the runtime. */
export const suite = (mode: string, automatic: string): ViteUserConfig => ({
  resolve: { alias: { '#automatic': join(import.meta.dirname, 'src/compile', automatic) } },
  test: {
    include: ['src/**/*.test.ts'],
    setupFiles: mode === 'compiled' ? ['test/compile-everything.ts'] : [],
    // The deadline only ends a hung test.
    testTimeout: 60_000,
    isolate: false,
  },
})

// Node, Bun and Deno each run this one suite, plain and with `--mode compiled`.
export default defineConfig(({ mode }) => suite(mode, 'automatic.ts'))
