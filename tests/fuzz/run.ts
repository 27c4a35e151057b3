// pnpm fuzz [--cases 1000000 | --seconds 60] [--seed 1] [--only cookies]
import { parseArgs } from 'node:util'
import { growth } from './growth.ts'
import { CASES_PER_ROUND, runRound, TARGETS } from './rounds.ts'

const MAX_FAILURES = 20
/** A case of `growth` costs as much as a hundred of the others. */
const TURNS_PER_GROWTH = 10

const text = { type: 'string' } as const
const { values } = parseArgs({
  args: process.argv.slice(2).filter((arg) => arg !== '--'),
  options: { cases: text, seconds: text, seed: text, only: text },
})

function numberOf(name: string, otherwise: number): number {
  const number = Number(values[name] ?? otherwise)
  if (!(number >= 0)) throw new RangeError(`Give --${name} a number.`)
  return number
}

const all = { ...TARGETS, growth }
if (values.only && !Object.hasOwn(all, values.only)) throw new RangeError(`Give --only one of ${Object.keys(all)}.`)
const schedule = values.only ? [values.only] : [...Array(TURNS_PER_GROWTH).fill(Object.keys(TARGETS)).flat(), 'growth']
const cases = numberOf('cases', values.seconds ? Infinity : 100_000)
const deadline = Date.now() + numberOf('seconds', Infinity) * 1000
const firstSeed = numberOf('seed', Math.floor(Math.random() * 1e9))
console.log(`Seed ${firstSeed}`)

const counts = {}
let rounds = 0
let failures = 0
for (; rounds * CASES_PER_ROUND < cases && Date.now() < deadline && failures < MAX_FAILURES; rounds++) {
  const name = schedule[rounds % schedule.length]
  counts[name] = (counts[name] ?? 0) + CASES_PER_ROUND
  await runRound(name, all[name], firstSeed + rounds).catch((error) => {
    failures++
    console.error(`\n${error.message}`)
  })
}
console.table(counts)
console.log(`${rounds * CASES_PER_ROUND} cases, ${failures} failed`)
process.exitCode = failures ? 1 : 0
