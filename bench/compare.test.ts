import { expect, test } from 'vitest'
import { compare } from './compare.ts'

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

test('a goal is judged by the geometric mean of the workloads that it counts', () => {
  const peer = { post: [20], query: [5], invalid: [40], batch: [40] }
  const [vValidator, floor] = compare([
    ...samples('bun', 'fetchsuite', { post: [10], query: [10], invalid: [10], batch: [10] }),
    ...samples('bun', 'vValidator', peer),
    ...samples('bun', 'floor', peer),
  ])
  expect(vValidator.verdict).toMatchObject({ goal: { ratio: 1.25 }, reached: 2 })
  expect(floor).toMatchObject({ mean: { median: 2 }, verdict: { reached: 1 } })
})

test('a run that leaves out a workload gives no verdict, and one without fetchsuite no ratio', () => {
  const peer = samples('deno', 'vValidator', { post: [20] })
  expect(compare([...samples('deno', 'fetchsuite', { post: [10] }), ...peer])[0].verdict).toBeUndefined()
  expect(compare(peer)).toEqual([])
})
