import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { invalid, read } from '../../test/answers.ts'
import { get } from '../../test/requests.ts'

const convert = async (schema, text) => {
  const result = await read({ query: v.object({ a: schema }) }, get(`/?a=${text}`))
  return 'a' in result ? result.a : result
}

describe('a number', () => {
  test.each([
    ['42', 42],
    ['-1.5', -1.5],
    ['%2B7', 7],
    ['%20%2007%20', 7],
    ['.5', 0.5],
    ['5.', 5],
    ['1e3', 1000],
    ['1.5E-2', 0.015],
    ['9007199254740991', 9007199254740991],
    ['9007199254740992', 9007199254740992],
    ['1e21', 1e21],
  ])('%s is %s', async (text, number) => expect(await convert(v.number(), text)).toBe(number))

  test.each([
    '0x10',
    '0b1',
    '0o7',
    'Infinity',
    '-Infinity',
    'NaN',
    '1,5',
    '1_000',
    '1%202',
    '12px',
    '%20',
    '-',
    '１２',
  ])('%s is no number', async (text) => expect(await convert(v.number(), text)).toEqual(invalid('#/a number')))

  test.each(['9007199254740993', '-9007199254740993', '9007199254740993.0', '1e999', '9'.repeat(400)])(
    '%s cannot be held',
    async (text) => expect(await convert(v.number(), text)).toEqual(invalid('#/a precision')),
  )
})

describe('a bigint', () => {
  test('keeps every digit', async () => {
    expect(await convert(v.bigint(), '%20-9007199254740993')).toBe(-9007199254740993n)
  })

  test.each(['0x10', '1.5', '1e3', '1n', '%20'])('%s is refused', async (text) => {
    expect(await convert(v.bigint(), text)).toEqual(invalid('#/a bigint'))
  })
})

describe('a boolean', () => {
  test.each(['true', 'True', '1', 'ON', 'yes'])('%s is true', async (text) => {
    expect(await convert(v.boolean(), text)).toBe(true)
  })

  test.each(['false', 'FALSE', '0', 'off', 'No'])('%s is false', async (text) => {
    expect(await convert(v.boolean(), text)).toBe(false)
  })

  test.each(['maybe', '2', 'y', 'null', 'truefalse'])('%s is refused', async (text) => {
    expect(await convert(v.boolean(), text)).toEqual(invalid('#/a boolean'))
  })
})

describe('a date', () => {
  test.each([
    ['2025-03-04', '2025-03-04T00:00:00.000Z'],
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    ['0033-03-04', '0033-03-04T00:00:00.000Z'],
    ['2025-03-04T12:30', '2025-03-04T12:30:00.000Z'],
    ['2025-03-04%2012:30:15', '2025-03-04T12:30:15.000Z'],
    ['2025-03-04t12:30:15.5z', '2025-03-04T12:30:15.500Z'],
    ['2025-03-04T12:30:15,123456789Z', '2025-03-04T12:30:15.123Z'],
    ['2025-03-04T12:00:00%2B05:30', '2025-03-04T06:30:00.000Z'],
    ['2025-03-04T12:00:00+05:30', '2025-03-04T06:30:00.000Z'],
    ['2025-03-04T23:00:00-0800', '2025-03-05T07:00:00.000Z'],
    ['2025-03-04+12:00:00+01', '2025-03-04T11:00:00.000Z'],
    ['20250304T123015Z', '2025-03-04T12:30:15.000Z'],
  ])('%s is %s', async (text, iso) => expect(await convert(v.date(), text)).toEqual(new Date(iso)))

  test.each([
    '2025-02-29',
    '2025-02-31',
    '2025-04-31T10:00:00Z',
    '2025-13-01',
    '2025-00-10',
    '2025-03-04T25:00:00Z',
    '2025-03-04T12:60',
    '2025-03-04T12:00:00%2B25:00',
    '2025-3-4',
    '03/04/2025',
    'March%204%202025',
    '1741089600',
    '2025',
  ])('%s is refused', async (text) => expect(await convert(v.date(), text)).toEqual(invalid('#/a date')))
})

test.each([
  ['a string', v.string(), '007', '007'],
  ['a string with spaces', v.string(), '%20a%20', ' a '],
  ['a number literal', v.literal(5), '5', 5],
  ['a false literal', v.literal(false), 'no', false],
  ['a bigint literal', v.literal(5n), '5', 5n],
  ['a picklist of numbers', v.picklist([0, 10]), '0', 0],
  ['a picklist with the text and its number', v.picklist([1, '1']), '1', '1'],
  ['an enum', v.enum({ Low: 1, High: 2 }), '2', 2],
  ['a union that takes a string', v.union([v.number(), v.string()]), '5', '5'],
  ['a union of a word and a number', v.union([v.literal('all'), v.number()]), '5', 5],
  ['the word in that union', v.union([v.number(), v.literal('all')]), 'all', 'all'],
  ['a union whose string is a format', v.union([v.pipe(v.string(), v.uuid()), v.number()]), '5', 5],
  ['a union of a boolean and a number', v.union([v.boolean(), v.number()]), '5', 5],
  ['unknown', v.unknown(), '5', '5'],
  ['a schema that converts from text', v.pipe(v.string(), v.toNumber(), v.minValue(1)), '5', 5],
  ['a transform', v.pipe(v.string(), v.transform(Number)), '5', 5],
])('%s gets the type that it asks for', async (_name, schema, text, value) => {
  expect(await convert(schema, text)).toBe(value)
})

test.each([
  ['optional', v.optional(v.number())],
  ['exactOptional', v.exactOptional(v.number())],
  ['nullable', v.nullable(v.number())],
  ['nullish', v.nullish(v.number())],
  ['undefinedable', v.undefinedable(v.number())],
  ['nonOptional', v.nonOptional(v.optional(v.number()))],
  ['fallback', v.fallback(v.number(), 0)],
  ['message', v.message(v.number(), 'No')],
  ['nested pipes', v.pipe(v.pipe(v.optional(v.pipe(v.number(), v.integer())), v.brand('Id')))],
  ['lazy', v.lazy(() => v.optional(v.lazy(() => v.number())))],
  ['intersect', v.intersect([v.number(), v.pipe(v.number(), v.minValue(1))])],
  [
    'pipeAsync',
    v.pipeAsync(
      v.number(),
      v.checkAsync(async () => true),
    ),
  ],
  [
    'unionAsync',
    v.unionAsync([
      v.literal('all'),
      v.pipeAsync(
        v.number(),
        v.checkAsync(async () => true),
      ),
    ]),
  ],
  ['lazyAsync', v.lazyAsync(async () => v.optionalAsync(v.number()))],
])('conversion goes through %s', async (_name, schema) => {
  expect(await read({ query: v.objectAsync({ a: schema }) }, get('/?a=5'))).toEqual({ a: 5 })
})

test('an async check runs once', async () => {
  const seen = []
  const checked = v.pipeAsync(
    v.number(),
    v.checkAsync(async (number) => seen.push(number) > 0),
  )
  await read({ query: v.objectAsync({ a: v.unionAsync([v.boolean(), checked]) }) }, get('/?a=5'))
  expect(seen).toEqual([5])
})

test.each([
  ['a later option', v.object({ x: v.union([v.number(), v.bigint()]) })],
  ['another object', v.union([v.object({ x: v.picklist([1, 2]) }), v.object({ x: v.bigint() })])],
])('an integer that is too large for a number is left to %s', async (_name, query) => {
  expect(await read({ query }, get('/?x=9007199254740993'))).toEqual({ x: 9007199254740993n })
})
