import { expect, test, vi } from 'vitest'
import { runSample } from './sample.ts'

test('the first sample sees the answers of its route and of install', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const { app } = await runSample('docs/observing.md', 'Observing')
  await app.request('/notes/1')
  await app.request('/nowhere')
  expect(log.mock.calls).toEqual([
    ['/notes/:id', 204, expect.any(Number)],
    [undefined, 404, expect.any(Number)],
  ])
})
