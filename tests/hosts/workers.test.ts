import { worker } from '@fetchsuite/adapters/workers'
import { Hono } from 'hono'
import { expect, test, vi } from 'vitest'
import { onEachHost } from './support/host.ts'

const fetch = () => new Response()

onEachHost('a Worker', { hosts: ['wrangler'] }, (host) => {
  test('runs its scheduled handler', async () => {
    expect((await host.fetch('/cdn-cgi/handler/scheduled?cron=0+*+*+*+*')).status).toBe(200)
    expect(await host.line({ event: 'scheduled' })).toMatchObject({ cron: '0 * * * *', greeting: 'hello' })
  })
})

test.each(['scheduled', 'queue', 'email', 'tail'])('%s gets its arguments and its app, and may throw', (name) => {
  const handle = vi.fn(() => Promise.reject(new Error('retry')))
  const app = Object.assign(Object.create({ [name]: handle }), { fetch })
  const outcome = worker(app)[name]('event', 'env', 'ctx')
  expect(handle.mock.calls).toEqual([['event', 'env', 'ctx']])
  expect(handle.mock.contexts[0]).toBe(app)
  return expect(outcome).rejects.toThrow('retry')
})

test("Hono's own methods are not exported", () => {
  expect(Object.keys(worker(new Hono()))).toEqual(['fetch'])
  expect(Object.keys(worker(Object.assign(new Hono(), { queue() {} })))).toEqual(['queue', 'fetch'])
})

test('work that goes through a wrapped waitUntil reaches Workers once, and its failure is logged', async () => {
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() }
  const waitUntil = vi.fn()
  function app(_request, _env, ctx) {
    const inner = ctx.waitUntil
    ctx.waitUntil = (work) => inner.call(ctx, work)
    ctx.waitUntil(Promise.reject(new Error('lost')))
    return new Response()
  }
  expect(worker(app, { logger }).fetch(new Request('http://localhost/'), {}, { waitUntil }).status).toBe(200)
  expect(waitUntil).toHaveBeenCalledOnce()
  await waitUntil.mock.calls[0][0]
  expect(logger.error.mock.calls).toMatchObject([[{ err: { message: 'lost' } }, 'waitUntil work failed']])
})
