import { formBody, jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { route } from '../hono.ts'
import { createClient } from '../hono-client.ts'

const MERGE = 'application/merge-patch+json'
const typed = (type) => ({ headers: { 'Content-Type': type } })

describe('the media type of JSON', () => {
  const app = new Hono().patch('/note', async (c) => c.json([c.req.header('content-type'), await c.req.text()]))

  test.each([
    ['is application/json by default', {}, {}, {}, 'application/json'],
    ['comes from header', {}, { header: { 'content-type': MERGE } }, {}, MERGE],
    ["comes from the call's options", {}, {}, typed(MERGE), MERGE],
    ['need not end in json', {}, {}, typed('application/csp-report'), 'application/csp-report'],
    ["comes from the client's options", typed(MERGE), {}, {}, MERGE],
    ['comes from a function', { headers: async () => typed(MERGE).headers }, {}, {}, MERGE],
    ['comes from init', {}, {}, { init: typed(MERGE) }, MERGE],
    ["is the call's before the client's", typed('application/json'), { header: { 'Content-Type': MERGE } }, {}, MERGE],
    ["is not the client's type for other bodies", typed('text/plain'), {}, {}, 'application/json'],
    ['is not that of a form', {}, {}, typed('multipart/form-data; boundary=a'), 'application/json'],
  ])('%s', async (_rule, options, input, own, expected) => {
    const client = createClient('http://test', { fetch: app.request, ...options })
    const response = await client.note.$patch({ json: { title: null }, ...input }, own)
    expect(await response.json()).toEqual([expected, '{"title":null}'])
  })

  test("leaves the client's init in place", async () => {
    const fetch = vi.fn(async () => new Response())
    await createClient('http://test', { fetch, init: { credentials: 'include' } }).note.$patch({ json: 0 })
    expect(fetch.mock.lastCall[1]).toMatchObject({ credentials: 'include', body: '0', method: 'PATCH' })
  })

  test('reaches a merge patch from hc through init', async () => {
    const patch = route({ body: jsonBody({ mediaTypes: [MERGE] }) }, ({ body, reply }) => reply.ok(body))
    const client = hc('http://test', { fetch: new Hono().patch('/note', patch).request })
    const response = await client.note.$patch({ json: { id: 1 } }, { init: typed(MERGE) })
    expect(await response.json()).toEqual({ data: { id: 1 } })
  })
})

describe('bytes arrive whole', () => {
  const bytes = v.instance(Uint8Array)
  const Keys = v.object({ key: bytes, older: v.array(bytes), inner: v.object({ key: bytes }) })
  const key = Uint8Array.of(251, 255, 254, 0)
  const keys = { key, older: [key, Uint8Array.of(1)], inner: { key } }

  test.each([
    ['json', 'body', { body: jsonBody(Keys) }, '/keys'],
    ['form', 'body', { body: formBody(Keys) }, '/keys'],
    ['query', 'query', { query: Keys }, '/keys'],
    ['header', 'header', { header: Keys }, '/keys'],
    ['cookie', 'cookie', { cookie: Keys }, '/keys'],
    ['param', 'param', { param: Keys }, '/:key/:older/:inner'],
  ])('in %s, from a Buffer too', async (part, name, spec, path) => {
    const seen = vi.fn(() => new Response())
    const client = createClient('http://test', { fetch: new Hono().post(path, route(spec, seen)).request })
    const response = await client[path.slice(1)].$post({ [part]: { ...keys, key: Buffer.from(key) } })
    expect(response.ok, await response.text()).toBe(true)
    expect(seen.mock.lastCall[0][name]).toEqual(keys)
  })
})
