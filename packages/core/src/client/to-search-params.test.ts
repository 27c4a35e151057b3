import * as fc from 'fast-check'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { toSearchParams } from '../client.ts'
import { parseQuery } from '../index.ts'

const readBack = (value, schema) => parseQuery(new Request(`http://test/?${toSearchParams(value)}`), schema)

test.each([
  [{ a: 1, b: true, c: 2n, d: 'x' }, 'a=1&b=true&c=2&d=x'],
  [{ tags: ['a', 'b'] }, 'tags=a&tags=b'],
  [{ filter: { age: { min: 18 }, ids: [1, 2] } }, 'filter[age][min]=18&filter[ids]=1&filter[ids]=2'],
  [{ sort: [{ by: 'name' }] }, 'sort[0][by]=name'],
  [{ pair: [undefined, 2] }, 'pair[1]=2'],
  [{ since: new Date(0) }, 'since=1970-01-01T00:00:00.000Z'],
  [{ a: undefined, b: null, c: [], d: {} }, ''],
])('writes %o', (value, query) => {
  expect(decodeURIComponent(`${toSearchParams(value)}`)).toBe(query)
})

test('bytes reach the server as base64, alone and in a list', async () => {
  const Bytes = v.instance(Uint8Array)
  const value = { key: Uint8Array.of(251, 255), keys: [Uint8Array.of(0), Uint8Array.of(1, 2, 3)] }
  expect(toSearchParams(value).get('key')).toBe('+/8=')
  expect(await readBack(value, v.object({ key: Bytes, keys: v.array(Bytes) }))).toEqual(value)
})

test('refuses a key that no field name can hold', () => {
  expect(() => toSearchParams({ labels: { 'a[0]': 1 } })).toThrow('A key in labels')
})

test('a query reaches the server as it was given', async () => {
  const Query = v.object({
    text: v.string(),
    tags: v.array(v.string()),
    dates: v.array(v.date()),
    grid: v.array(v.array(v.number())),
    filter: v.object({ since: v.date(), open: v.boolean(), id: v.bigint() }),
    sort: v.array(v.object({ by: v.string(), ranks: v.array(v.number()) })),
    labels: v.record(v.string(), v.string()),
  })
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string({ unit: fc.constantFrom(...'a,&=+%[]. ') }))
  const key = text.filter((one) => !(one.includes(']') && /[.[]/.test(one)))
  const list = (item) => fc.array(item, { minLength: 1, maxLength: 3 })
  const date = fc.date({ noInvalidDate: true })
  const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, min: 1e-9, max: 1e15 }))
  const query = fc.record({
    text,
    tags: list(text),
    dates: list(date),
    grid: list(list(number)),
    filter: fc.record({ since: date, open: fc.boolean(), id: fc.bigInt() }),
    sort: list(fc.record({ by: text, ranks: list(number) })),
    labels: fc.dictionary(key, text, { minKeys: 1, maxKeys: 3 }),
  })
  await fc.assert(
    fc.asyncProperty(query, async (value) => {
      expect(await readBack(value, Query)).toEqual(value)
    }),
    { seed: 4, numRuns: 300 },
  )
})
