import * as v from 'valibot'
import { expect, test } from 'vitest'
import { serve } from '../../test/answers.ts'
import { cursorMeta, cursorOf, response } from '../index.ts'
import { ndjson } from '../stream.ts'

const Id = v.object({ id: v.number() })
const row = { id: 1, secret: 'x' }

async function* rows() {
  yield row
}

test.each([
  [Id, ({ reply }) => reply.ok(row), '{"data":{"id":1}}'],
  [cursorOf(Id), ({ reply }) => reply.page([row], cursorMeta()), '{"data":[{"id":1}],'],
  [ndjson(Id), ({ reply }) => reply.stream(rows()), '{"id":1}\n'],
  [null, ({ reply }) => reply.ok(row), ''],
])('a described body is written as it would be alone (%#)', async (body, handle, start) => {
  const { status, text } = await serve({ responses: { 200: response(body, { description: 'It' }) } }, handle)
  expect([status, text.slice(0, start.length || undefined)]).toEqual([200, start])
})

const counted = response(Id, { headers: v.object({ 'X-Total': v.number(), 'X-Note': v.optional(v.string()) }) })

test('a reply with its declared headers is sent, with any others', async () => {
  const handle = ({ reply }) => reply.header('x-total', 3).header('X-Other', 'a').ok(row)
  const { status, headers } = await serve({ responses: { 200: counted } }, handle)
  expect([status, headers.get('x-total'), headers.get('x-other')]).toEqual([200, '3', 'a'])
})

test.each([
  [{}, /X-Total is required/],
  [{ 'X-Total': 'many' }, /X-Total must be a number/],
])('a reply with the headers %j is a logged 500', async (headers, cause) => {
  const { status, lines } = await serve({ responses: { 200: counted } }, ({ reply }) => reply.ok(row, { headers }))
  expect([status, lines[0].err.message]).toEqual([500, expect.stringMatching(cause)])
})

test('headers that are no schema throw at definition', () => {
  expect(() => response(Id, { headers: { 'X-Total': v.number() } })).toThrow(/object schema/)
})
