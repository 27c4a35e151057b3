import { route } from '@fetchsuite/adapters/hono'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { handler } from '@fetchsuite/core'
import { guard } from '@fetchsuite/core/guard'
import { Hono } from 'hono'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { done, recorder } from '../promises/hosts.ts'

const Id = v.object({ id: v.number() })
const NEEDING_ID = [
  { param: Id },
  { param: z.object({ id: z.number() }) },
  { param: z.object({ id: z.coerce.number() }) },
  { guards: { note: guard({ param: Id }, () => 1) } },
]

test.each(NEEDING_ID)('a handler whose path lacks a key of param throws, and names both (%#)', (spec) => {
  expect(() => handler({ path: '/:userId', ...spec }, done)).toThrow(/\bid\b.*userId/)
})

test.each(NEEDING_ID)('under a router, it is a logged 500 that names both (%#)', async (spec) => {
  const { logger, lines } = recorder()
  const app = new Hono().get('/:userId', route({ logger, ...spec }, done))
  const serve = handler({ logger, params: () => ({ userId: '1' }), ...spec }, done)
  expect([(await app.request('/1')).status, (await serve(new Request('http://localhost/1'))).status]).toEqual([
    500, 500,
  ])
  expect(lines.map(({ err }) => err.message)).toEqual(Array(2).fill(expect.stringMatching(/\bid\b.*userId/)))
})

test.each([
  ['a wrong value', '/:id', Id, '/x', 400],
  ['an optional segment that is left out', '/a/:id?', Id, '/a', 400],
  ['an optional key', '/:a', v.object({ a: v.number(), id: v.optional(v.number()) }), '/x', 400],
  ['a key with a default', '/a', v.object({ id: v.optional(v.number(), 1) }), '/a', 204],
  [
    'a key that the schema makes itself',
    '/:no',
    z.preprocess(({ no }) => ({ id: +no }), z.object({ id: z.number() })),
    '/1',
    204,
  ],
  ['a key with a fallback', '/a', z.object({ id: z.coerce.number().catch(1) }), '/a', 204],
  ['a whole fallback', '/a', v.fallback(Id, { id: 1 }), '/a', 204],
  ['a key of another option', '/:id', v.union([Id, v.object({ slug: v.string() })]), '/x', 400],
])("%s is no fault of the author's", async (_name, path, param, url, status) => {
  expect((await new Hono().get(path, route({ param }, done)).request(url)).status).toBe(status)
  expect((await handler({ path, param }, done)(new Request(`http://localhost${url}`))).status).toBe(status)
})

test.each([
  ['/users/{id}', [expect.stringContaining('as /users/:id')]],
  ['/users/:id{\\d{2}}', []],
])('the document warns of a value in braces, which Hono takes as text: %s', (path, advice) => {
  const warnings = []
  const logger = { warn: (_fields, message) => warnings.push(message) }
  openapi(new Hono().get(path, route({ logger, param: Id }, done)), { info: { title: 'Users', version: '1' } })
  expect(warnings).toEqual(advice)
})
