import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import * as z3 from 'zod/v3'
import { invalid, read, send } from '../../test/answers.ts'
import { LIBRARIES } from '../../test/libraries.ts'
import { post } from '../../test/requests.ts'
import { jsonBody } from '../index.ts'

const ask = (schema, value) => read({ body: jsonBody(schema) }, post(JSON.stringify(value)))
const statusOf = async (schema, value) => (await send({ body: jsonBody(schema) }, post(JSON.stringify(value)))).status

function isSecure(link) {
  if (link.includes('down')) throw new Error('The lookup failed.')
  return new URL(link).protocol === 'https:'
}
const isSecureLater = async (link) => isSecure(link)
const parses = (link) => new Promise((resolve) => setTimeout(() => resolve(URL.canParse(link))))
const Link = v.pipe(v.string(), v.url(), v.check(isSecure))

test.each([
  ['valibot', v.array(Link), 'url'],
  ['valibot, with a message', v.message(v.array(Link), 'No.'), 'url'],
  ['valibot, async', v.arrayAsync(v.pipeAsync(v.string(), v.url(), v.checkAsync(isSecureLater))), 'url'],
  [
    'valibot, after a check',
    v.array(
      v.pipe(
        v.string(),
        v.check((link) => URL.canParse(link)),
        v.check(isSecure),
      ),
    ),
    'check',
  ],
  ['zod', z.array(z.url().refine(isSecure)), 'invalid_format'],
  ['zod, async', z.array(z.url().refine(isSecureLater)), 'invalid_format'],
  ['zod, after a slower check', z.array(z.string().refine(parses).refine(isSecure)), 'custom'],
  ['zod, on the list', z.array(z.url()).refine((links) => links.every(isSecure)), 'invalid_format'],
  ['zod/mini', mini.array(mini.url().check(mini.refine(isSecure))), 'invalid_format'],
  ['zod 3', z3.array(z3.string().url().refine(isSecure)), 'invalid_string'],
  ['zod 3, async', z3.array(z3.string().url().refine(isSecureLater)), 'invalid_string'],
])('in %s, a check that throws is the client’s fault only at a refused value', async (_name, schema, code) => {
  expect(await ask(schema, ['https://a.example', 'no link'])).toEqual(invalid(`#/1 ${code}`))
  expect(await statusOf(schema, ['https://down.example'])).toBe(500)
})

test.each([
  [
    'valibot',
    v.pipe(
      v.string(),
      v.minLength(9),
      v.email(),
      v.check(() => false),
    ),
  ],
  [
    'zod',
    z
      .string()
      .min(9)
      .email()
      .refine(() => false),
  ],
  [
    'zod 3',
    z3
      .string()
      .min(9)
      .email()
      .refine(() => false),
  ],
])('in %s, a field gets an error for each rule that it breaks', async (_name, schema) => {
  expect((await ask(schema, 'x')).invalid).toHaveLength(3)
})

describe.each(LIBRARIES.filter(([name]) => /zod/.test(name)))('%s', (_name, { object, list, check }) => {
  // The runner fails a test file in which a rejection has no listener.
  const fail = (delay) => () => new Promise((_resolve, reject) => setTimeout(reject, delay, new Error('Down.')))
  const throws = () => isSecure('down')

  test.each([
    ['two checks of a value', check(fail(5), fail(0)), 'a'],
    ['two fields', object({ a: check(fail(5)), b: check(fail(0)) }), { a: 'a', b: 'b' }],
    ['a field, and a throw in the next', object({ a: check(fail(0)), b: check(throws) }), { a: 'a', b: 'b' }],
    ['the items of a long list', list(check(fail(2))), Array(1500).fill('a')],
  ])('rejections in %s are one 500', async (_kind, schema, value) => {
    expect(await statusOf(schema, value)).toBe(500)
    await new Promise((resolve) => setTimeout(resolve, 10))
  })

  test('a schema is left as it was', async () => {
    const item = check(() => true)
    const parts = [item, list(item)]
    const functions = () => parts.flatMap(({ _zod, _parse }) => [_parse, _zod?.run, _zod?.def.checks?.[0]._zod.check])
    parts[1].parse([])
    const before = functions()
    expect(await ask(parts[1], ['a'])).toEqual(['a'])
    expect(functions()).toEqual(before)
  })
})

test.each(['string', 'number', 'date', 'bigint'])(
  'zod 3 refuses an object that it cannot coerce to a %s',
  async (type) => {
    const schema = z3.array(z3.coerce[type]())
    expect(await ask(schema, [{ toString: 1, valueOf: 1 }])).toEqual(invalid('#/0 invalid_type'))
  },
)

test('a default of zod is made anew for each request', async () => {
  let count = 0
  const schema = z.object({ ids: z.array(z.number()).default(() => [++count]) })
  const [first, second] = [await ask(schema, {}), await ask(schema, {})]
  expect(second.ids[0]).toBeGreaterThan(first.ids[0])
})
