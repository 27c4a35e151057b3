import type { LoadSample } from './measure.ts'
import { FETCHSUITE, type Goal, RUNTIME_NAMES, type RuntimeName, SUBJECTS, type Subject } from './subjects.ts'

/** A median, between its lower and upper quartiles. */
export interface Spread {
  low: number
  median: number
  high: number
}

/** fetchsuite beside one peer on one runtime. A ratio is the peer's CPU time over fetchsuite's. */
export interface Comparison {
  runtime: RuntimeName
  peer: Subject
  ratios: Map<string, Spread>
  mean: Spread
  /** Present when the peer has a goal and every workload that it counts was run. */
  verdict?: { goal: Goal; reached: number }
}

function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const place = (sorted.length - 1) * share
  const [below = Number.NaN, above = below] = sorted.slice(Math.floor(place))
  return below + (above - below) * (place % 1)
}

export const median = (values: number[]): number => quantile(values, 0.5)

function geometricMean(spreads: Spread[]): Spread {
  const of = (key: keyof Spread): number =>
    spreads.reduce((product, spread) => product * spread[key], 1) ** (1 / spreads.length)
  return { low: of('low'), median: of('median'), high: of('high') }
}

/** The samples that have these values, in the order of their rounds. */
export function where<TSample extends object>(samples: TSample[], values: Partial<TSample>): TSample[] {
  return samples.filter((sample) =>
    Object.entries(values).every(([key, value]) => sample[key as keyof TSample] === value),
  )
}

function compareWith(peer: Subject, runtime: RuntimeName, samples: LoadSample[]): Comparison[] {
  const ratios = new Map<string, Spread>()
  for (const workload of new Set(samples.map((sample) => sample.workload))) {
    const ours = where(samples, { runtime, workload, subject: FETCHSUITE.name })
    // Each ratio is taken within a round, so that a slow minute of the machine weighs on both sides.
    const rounds = where(samples, { runtime, workload, subject: peer.name }).flatMap((theirs, round) =>
      ours[round] ? theirs.cpuMicroseconds / ours[round].cpuMicroseconds : [],
    )
    if (!rounds.length) return []
    ratios.set(workload, { low: quantile(rounds, 0.25), median: median(rounds), high: quantile(rounds, 0.75) })
  }
  const comparison: Comparison = { runtime, peer, ratios, mean: geometricMean([...ratios.values()]) }
  const goal = peer.goal?.(runtime)
  const counted = goal?.workloads.flatMap((workload) => ratios.get(workload) ?? []) ?? []
  if (goal && counted.length === goal.workloads.length) {
    comparison.verdict = { goal, reached: geometricMean(counted).median }
  }
  return ratios.size ? [comparison] : []
}

export function compare(samples: LoadSample[]): Comparison[] {
  const peers = SUBJECTS.filter((subject) => subject !== FETCHSUITE)
  return RUNTIME_NAMES.flatMap((runtime) => peers.flatMap((peer) => compareWith(peer, runtime, samples)))
}
