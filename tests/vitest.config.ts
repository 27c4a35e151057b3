import { defineConfig } from 'vitest/config'

// These tests start real servers and tools, so files run one at a time and get generous deadlines.
export default defineConfig({
  test: { fileParallelism: false, testTimeout: 60_000, hookTimeout: 180_000 },
})
