import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import * as z3 from 'zod/v3'
import { send } from '../../test/answers.ts'
import { get, post } from '../../test/requests.ts'
import { jsonBody } from '../index.ts'

// Cost is counted in the checks that run and the bytes of the answer. Time belongs to the benchmark.
const json = (schema, value, limits) => send({ body: jsonBody(schema), limits }, post(JSON.stringify(value)))

test('50 errors fit in an answer, and more truncate it', async () => {
  const whole = await json(v.array(v.string()), Array(50).fill(1))
  expect([whole.json.errors.length, whole.json.truncated]).toEqual([50, undefined])
  const cut = await json(v.array(v.string()), Array(51).fill(1))
  expect([cut.json.errors.length, cut.json.truncated]).toEqual([50, true])
})

test('the limit on errors is one for all sources', async () => {
  const numbers = v.record(v.string(), v.number())
  const { json } = await send(
    { query: numbers, cookie: numbers, limits: { maxErrors: 3 } },
    get('/?a=x&b=x', { cookie: 'c=x; d=x' }),
  )
  expect([json.errors.map((error) => error.in), json.truncated]).toEqual([['query', 'query', 'cookie'], true])
})

test('a union’s passed-over options do not truncate an answer', async () => {
  const item = v.union([v.boolean(), v.null(), v.number()])
  const { json: problem } = await json(v.array(item), [...Array(2000).fill(1), 'x', 'y'])
  expect(problem.errors[0].pointer).toBe('#/2000')
  expect(problem.errors.length === 2 || problem.truncated).toBe(true)
})

test.each([
  ['one array', (item) => v.array(item), Array(300_000).fill(1)],
  ['a small array', (item) => v.array(item), Array(9000).fill(1)],
  ['many small arrays', (item) => v.array(v.array(item)), Array(80_000).fill([1, 1, 1])],
  ['a record', (item) => v.record(v.string(), item), { ...Array(80_000).fill(1) }],
  ['a schema with its own message', (item) => v.message(v.array(item), 'No'), Array(300_000).fill(1)],
])('wrong items in %s are not all checked', async (_name, wrap, value) => {
  let checks = 0
  const {
    status,
    text,
    json: problem,
  } = await json(
    wrap(
      v.pipe(
        v.any(),
        v.check(() => ++checks < 0),
      ),
    ),
    value,
  )
  expect([status, problem.truncated]).toEqual([400, true])
  expect(checks).toBeLessThan(1000)
  expect(text.length).toBeLessThan(8192)
})

test.each([
  ['type', 1],
  ['check', ''],
])('items that fail zod’s %s give a small answer', async (_name, item) => {
  const { status, text } = await json(z.object({ a: z.array(z.string().min(1)) }), { a: Array(200_000).fill(item) })
  expect(status).toBe(400)
  expect(text.length).toBeLessThan(8192)
})

const refined = z.number().refine((number) => number > 0)

test.each([
  ['zod’s coercion', z, z.coerce.number().min(1), 0],
  ['an intersection', z, z.intersection(z.number().min(1), z.number().max(5)), 0],
  ['a rule after preprocess', z, z.preprocess(Number, z.number().min(1)), 0],
  ['a rule after a transform', z, z.string().transform(String).pipe(z.email()), ''],
  ['a refinement', z, refined, 0],
  ['a refinement in a lazy list', z, z.lazy(() => z.array(refined)), [0]],
  ['zod 3’s coercion', z3, z3.coerce.number().min(1), 0],
  ['the length of zod 3’s tuple', z3, z3.tuple([z3.number()]), []],
  ['the length of zod 3’s list', z3, z3.array(z3.number()).max(0), [1]],
])('items that fail %s are not all checked', async (_name, zod, schema, a) => {
  let checks = 0
  const item = zod.object({ a: schema, id: zod.number().refine(() => ++checks) })
  const { status, json: problem } = await json(zod.array(item), Array(20_000).fill({ a, id: 1 }))
  expect([status, problem.truncated]).toEqual([400, true])
  expect(problem.errors[0].pointer).toMatch(/^#\/0\/a/)
  expect(checks).toBeLessThan(1000)
})

test.each([
  ['another option takes', z.union([z.array(refined), z.array(z.number())]), 0],
  ['a fallback takes', z.array(z.coerce.number().min(1).catch(1)), 0],
  ['coercion takes', z.array(z.coerce.number().min(1)), '1'],
  ['may be null', z.array(z.coerce.number().min(1).nullable()), null],
  ['fit a tuple with a rest', z3.array(z3.tuple([z3.number()]).rest(z3.number())), [1, 2]],
])('zod does not stop at items that %s', async (_name, schema, item) => {
  const { values } = await json(schema, Array(20_000).fill(item))
  expect(values.body).toHaveLength(20_000)
})

test('a zod schema that has stopped early still gives every issue elsewhere', async () => {
  const schema = z.array(refined)
  await json(schema, Array(20_000).fill(0))
  expect(schema.safeParse([0, 0, 0]).error.issues).toHaveLength(3)
  expect((await json(schema, [0, 0, 0])).json.errors).toHaveLength(3)
})

test.each([
  ['one huge key', v.strictObject({}), { ['k'.repeat(1_000_000)]: 1 }],
  ['a huge key in each item', v.array(v.strictObject({})), Array(100).fill({ ['é'.repeat(5000)]: 1 })],
  ['long keys', v.array(v.strictObject({})), Array(100).fill({ ['€'.repeat(120)]: 1 })],
  ['huge keys against zod', z.strictObject({}), { ['k'.repeat(500_000)]: 1, ['l'.repeat(500_000)]: 1 }],
])('%s against a strict object gives a small answer', async (_name, schema, value) => {
  const { json: problem, text } = await json(schema, value)
  expect(problem.errors[0].code).toBe('unknown_key')
  expect(text.length).toBeLessThan(16_384)
})

test('a recursive variant in a query is not converted once for each way down', async () => {
  let visits = 0
  const node = v.lazy(() => {
    visits++
    return v.variant(
      'op',
      ['and', 'or'].map((op) => v.object({ of: v.optional(node), op: v.literal(op) })),
    )
  })
  const tags = Array.from({ length: 60 }, (_, depth) => `${'of.'.repeat(depth)}op=or`)
  expect((await send({ query: node }, get(`/?${tags.join('&')}`))).status).toBe(204)
  expect((await send({ query: node }, get(`/?${tags.at(-1)}`))).status).toBe(400)
  expect(visits).toBeLessThan(100_000)
})

test('a lazy schema that makes new async ones each time still gets an answer', async () => {
  const query = v.lazyAsync(() => v.objectAsync({ a: v.lazyAsync(async () => v.string()) }))
  expect((await send({ query }, get('/?a=1'))).values).toEqual({ query: { a: '1' } })
})
