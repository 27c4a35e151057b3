import { type } from 'arktype'
import { Schema as S } from 'effect'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as z3 from 'zod/v3'
import { LIBRARIES } from '../../test/libraries.ts'
import { tolerate } from './tolerate.ts'

describe.each(LIBRARIES)('%s', (_name, { finish, object, list, string, number, filled, check, optional }) => {
  const Rows = finish(list(object({ name: filled, code: check((code) => code !== 'old'), age: optional(number) })))
  const row = { name: 'Ada', code: 'new' }

  test('data that breaks only rules is given without its undeclared fields', async () => {
    const { value, broken } = await tolerate(Rows, [row, { name: '', code: 'old', hash: 'SECRET' }])
    expect(value).toEqual([row, { name: '', code: 'old' }])
    expect(broken.map(({ pointer }) => pointer).sort()).toEqual(['#/1/code', '#/1/name'])
  })

  test('each row of a long list may break a rule', async () => {
    const { value } = await tolerate(Rows, Array(2000).fill({ ...row, name: '', hash: 'SECRET' }))
    expect(value).toEqual(Array(2000).fill({ ...row, name: '' }))
  })

  test.each([[{ ...row, age: '7' }], [{ name: '' }], [{ ...row, name: { hash: 'SECRET' } }], [null]])(
    'there is nothing for the row %j',
    async (wrong) => {
      expect(await tolerate(Rows, [{ ...row, name: '' }, wrong])).toBeUndefined()
    },
  )

  test('there is nothing for a list in place of a text', async () => {
    expect(await tolerate(finish(object({ a: string })), { a: ['SECRET'] })).toBeUndefined()
  })
})

const mask = (card) => card.slice(-2)

test.each([
  ['valibot', v.object({ card: v.pipe(v.string(), v.length(16), v.transform(mask)) })],
  ['zod', z.object({ card: z.string().length(16).transform(mask) })],
  ['zod, around the object', z.object({ card: z.string().length(16) }).transform(({ card }) => mask(card))],
  ['zod 3', z3.object({ card: z3.string().length(16).transform(mask) })],
  ['zod 3, in a pipe', z3.object({ card: z3.string().length(16).pipe(z3.string().transform(mask)) })],
  ['ArkType', type({ card: type('string == 16').pipe(mask) })],
  ['Effect', S.toStandardSchemaV1(S.Struct({ card: S.String.check(S.isMinLength(16)).pipe(S.decodeTo(S.Trim)) }))],
  [
    'a union of valibot',
    v.union([v.object({ card: v.pipe(v.string(), v.email()) }), v.object({ card: v.pipe(v.string(), v.url()) })]),
  ],
])('in %s, nothing is given that a broken rule has left unmasked or unfiltered', async (_name, schema) => {
  expect(await tolerate(schema, { card: '4242', hash: 'SECRET' })).toBeUndefined()
})

test.each([
  [
    'valibot',
    v.object({
      tags: v.pipe(v.array(v.pipe(v.string(), v.transform(mask))), v.maxLength(1)),
      role: v.optional(v.string(), 'user'),
    }),
  ],
  ['zod', z.object({ tags: z.array(z.string().transform(mask)).max(1), role: z.string().default('user') })],
  ['zod 3', z3.object({ tags: z3.array(z3.string().transform(mask)).max(1), role: z3.string().default('user') })],
])('%s applies the transforms and defaults beside a broken rule', async (_name, schema) => {
  const { value, broken } = await tolerate(schema, { tags: ['1234', '5678'] })
  expect([value, broken.map(({ pointer }) => pointer)]).toEqual([{ tags: ['34', '78'], role: 'user' }, ['#/tags']])
})
