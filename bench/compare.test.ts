import { expect, test } from 'vitest'
import { compare, compareStarts } from './compare.ts'
import { DEFAULT, V_VALIDATOR } from './subjects.ts'

const samples = (runtime, subject, rounds) =>
  Object.entries(rounds).flatMap(([workload, times]) =>
    times.map((cpuMicroseconds) => ({ runtime, subject, workload, cpuMicroseconds, perSecond: 1 })),
  )

test('ratios are taken within a round, so a slow round moves neither median nor quartiles', () => {
  const [{ ratios }] = compare([
    ...samples('node', 'fetchsuite', { post: [10, 100, 10, 10, 10] }),
    ...samples('node', 'vValidator', { post: [30, 200, 10, 50, 40] }),
  ])
  expect(ratios.get('post')).toEqual({ low: 2, median: 3, high: 4 })
})

test('each group has the geometric mean of its own workloads, for the plain and the compiled route', () => {
  const each = (time) => ({ post: [time], query: [time], invalid: [time], batch: [time], list: [time] })
  const [plain, compiled] = compare([
    ...samples('bun', 'fetchsuite', each(10)),
    ...samples('bun', 'compiled', each(5)),
    ...samples('bun', 'vValidator', { post: [20], query: [5], invalid: [10], batch: [10], list: [40] }),
  ])
  expect(plain.means).toMatchObject({ small: { median: 1 }, large: { median: 2 } })
  expect(compiled.means).toMatchObject({ small: { median: 2 }, large: { median: 4 } })
})

test('a run that leaves out a workload gives no mean for its group, and one without fetchsuite no ratio', () => {
  const peer = samples('deno', 'vValidator', { post: [20] })
  expect(compare([...samples('deno', 'fetchsuite', { post: [10] }), ...peer])[0].means).toEqual({})
  expect(compare(peer)).toEqual([])
})

test('the quartiles of a group are those of the means of its rounds', () => {
  const [{ means }] = compare([
    ...samples('node', 'fetchsuite', { batch: [10, 10, 10], list: [10, 10, 10] }),
    ...samples('node', 'vValidator', { batch: [10, 20, 40], list: [40, 20, 10] }),
  ])
  expect(means.large).toEqual({ low: 2, median: 2, high: 2 })
})

test('a start counts the load and the first answer, and not what the runtime takes by itself', () => {
  const place = { runtime: 'node', workload: 'start' }
  const starts = [
    { ...place, subject: 'floor', readyMs: 100, firstRequestMs: 5 },
    { ...place, subject: 'fetchsuite', readyMs: 130, firstRequestMs: 30 },
    { ...place, subject: 'vValidator', readyMs: 120, firstRequestMs: 10 },
  ]
  expect(compareStarts(starts, place, DEFAULT, V_VALIDATOR).median).toBe(2)
  expect(compareStarts(starts.slice(0, 2), place, DEFAULT, V_VALIDATOR)).toBeUndefined()
})
