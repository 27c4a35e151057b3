import { expect, test } from 'vitest'
import { runRound, TARGETS } from './rounds.ts'

const ROUNDS = 40

test.each(Object.entries(TARGETS))('%s holds for a seeded run', async (name, target) => {
  for (let seed = 1; seed <= ROUNDS; seed++) await runRound(name, target, seed)
})

test('a failure says what was tried, and how to run it again', async () => {
  const failing = (random, note) => () => {
    note({ drawn: random.below(1) })
    throw new Error('wrong')
  }
  await expect(runRound('failing', failing, 7)).rejects.toThrow(/--only failing --seed 7.*wrong.*drawn: 0/s)
})
