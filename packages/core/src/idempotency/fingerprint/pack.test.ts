import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { pack } from './pack.ts'

/** Few leaves and few keys, so that many pairs of values are alike or nearly so. */
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('', 'a', 'aa', '["a"]', '\ud83d', '\ude00', 0, 1, 2, -1, 0.5, true, false, null),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('', 'a', 'b', '1'), tie('value'), { maxKeys: 3 }),
  ),
}))

const written = (data, order) =>
  JSON.stringify(data, (_, part) =>
    part && typeof part === 'object' && !Array.isArray(part) ? Object.fromEntries(order(Object.entries(part))) : part,
  )
const packed = (json) => pack(JSON.parse(json)).parts.join('|')

test('values are packed alike exactly if they are the same but for the order of members', async () => {
  const seen = new Map()
  for (const data of await fc.sample(value, { seed: 1, numRuns: 5000 })) {
    const sorted = written(data, (members) => members.sort(([left], [right]) => (left < right ? -1 : 1)))
    const bytes = packed(sorted)
    expect(packed(written(data, (members) => members.reverse()))).toBe(bytes)
    expect(seen.get(bytes) ?? sorted).toBe(sorted)
    seen.set(bytes, sorted)
  }
  expect(seen.size).toBeGreaterThan(1000)
})

test('no number of a long list is lost as the room for it grows', () => {
  const list = Array.from({ length: 1500 }, (_, index) => (index % 3 ? index : index + 0.5))
  const changed = [0, 600, 613, 614, 615, 1499].map((index) => packed(JSON.stringify(list.with(index, -1))))
  expect(new Set([...changed, packed(JSON.stringify(list))]).size).toBe(7)
})
