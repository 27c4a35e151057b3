import { lambda } from '@fetchsuite/adapters/lambda'
import { serve } from '@fetchsuite/adapters/node'
import { worker } from '@fetchsuite/adapters/workers'
import { describe, expect, test } from 'vitest'

const app = () => new Response()

describe.each(Object.entries({ worker, lambda, serve }))('%s', (_host, start) => {
  test.each([
    [{ validationStatus: 418 }, /validationStatus/],
    [{ errorFormat: () => ({}) }, /errorFormat/],
    [{ limits: { maxBytes: '1mb' } }, /maxBytes/],
  ])('does not start with %o', async (options, advice) => {
    await expect(async () => start(app, { port: 0, ...options })).rejects.toThrow(advice)
  })
})
