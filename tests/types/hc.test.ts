import { route } from '@fetchsuite/adapters/hono'
import { formBody } from '@fetchsuite/core'
import { fieldErrors, readEvents, readNdjson, readProblem, toSearchParams } from '@fetchsuite/core/client'
import { ndjson, sse } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import * as v from 'valibot'
import { expect, test, vi } from 'vitest'

const Item = v.object({ id: v.number() })
const spec = {
  param: v.object({ id: v.number(), slug: v.optional(v.string()) }),
  query: v.object({ filter: v.object({ since: v.date(), tags: v.array(v.string()) }), sort: v.array(Item) }),
  header: v.object({ 'X-Ids': v.array(v.number()) }),
  cookie: v.object({ dark: v.boolean() }),
  body: formBody(v.object({ sizes: v.array(v.number()), owner: Item })),
}
const seen = vi.fn(() => new Response())
async function* only(item) {
  yield item
}
const app = new Hono()
  .post('/:id/:slug?', route(spec, seen))
  .get(
    '/lines',
    route({ responses: { 200: ndjson(Item) } }, ({ reply }) => reply.stream(only({ id: 1 }))),
  )
  .get(
    '/events',
    route({ responses: { 200: sse(Item) } }, ({ reply }) => reply.stream(only({ data: { id: 1 } }))),
  )
const client = hc<typeof app>('http://test', { fetch: app.request, buildSearchParams: toSearchParams })

const query = { filter: { since: new Date(1), tags: ['a,b', '&'] }, sort: [{ id: 2 }, { id: 1 }] }
const parts = { query, header: { 'X-Ids': [1, 2] }, cookie: { dark: false } }
const post = (form) => client[':id'][':slug?'].$post({ ...parts, param: { id: 7, slug: undefined }, form })

test('what the types let hc send reaches the handler intact', async () => {
  await post({ sizes: [1, 2], 'owner.id': 3 })
  expect(seen.mock.lastCall[0]).toMatchObject({ ...parts, param: { id: 7 }, body: { sizes: [1, 2], owner: { id: 3 } } })
})

test("the client's readers take hc's responses", async () => {
  const problem = await readProblem(await post({ sizes: [1], 'owner.id': 'x' }))
  expect(Object.keys(fieldErrors(problem))).toEqual(['owner.id'])
  expect(await Array.fromAsync(readNdjson(await client.lines.$get()))).toEqual([{ id: 1 }])
  expect(await Array.fromAsync(readEvents(await client.events.$get()))).toMatchObject([{ data: { id: 1 } }])
})
