import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { keyed, setUp } from '../../test/idempotent-route.ts'
import { memoryStore } from '../idempotency.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }))
afterEach(() => vi.useRealTimers())

/** A route whose store fails, once the handler has run, for each call of which `fails` says so. */
function withOutage(fails, status = 201) {
  const memory = memoryStore()
  let calls: number | undefined
  const unreliable =
    (method) =>
    async (...args) => {
      if (calls !== undefined && fails(++calls, args[0])) throw new Error('connection reset')
      return method(...args)
    }
  const store = { claim: unreliable(memory.claim), release: unreliable(memory.release) }
  function handle(_input, run) {
    calls ??= 0
    return new Response(`${run}`, { status })
  }
  const route = setUp({ options: { store }, handle })
  return { ...route, errors: () => route.lines.map(({ message }) => message).filter((text) => text !== 'request') }
}

test.each([1, 2, 3, 4, 5, 6, 20])('an answer is stored after %i failures', async (failures) => {
  const { send, runs } = withOutage((call) => call <= failures)
  expect((await send(keyed('k'))).status).toBe(201)
  await vi.advanceTimersByTimeAsync(59_000)
  expect([await send(keyed('k')), runs()]).toMatchObject([{ status: 201, isReplay: true }, 1])
})

test.each([
  ['all writes', () => true],
  ['whole answers', ({ record }) => record.includes('"body"')],
])('an answer is stored after a store has refused %s for most of the lease', async (_, refuses) => {
  const backAt = Date.now() + 55_000
  const { send } = withOutage((_call, claim) => Date.now() < backAt && refuses(claim))
  await send(keyed('k'))
  await vi.advanceTimersByTimeAsync(59_000)
  expect(await send(keyed('k'))).toMatchObject({ status: 201, isReplay: true })
})

test.each([
  ['may run the handler again', () => true],
  ['gets 410', ({ record }) => record.includes('"body"')],
])('the tries end with the lease, and the log says that a retry %s', async (loss, refuses) => {
  const { send, errors } = withOutage((_call, claim) => refuses(claim))
  await send(keyed('k'))
  await vi.advanceTimersByTimeAsync(60_000)
  expect(errors()).toEqual([expect.stringContaining('yet'), expect.stringContaining(loss)])
  expect(vi.getTimerCount()).toBe(0)
})

test('a key that could not be freed at once is freed when the store is back', async () => {
  const { send, runs } = withOutage((call) => call <= 2, 429)
  await send(keyed('k'))
  await vi.advanceTimersByTimeAsync(1000)
  expect([(await send(keyed('k'))).status, runs()]).toEqual([429, 2])
})
