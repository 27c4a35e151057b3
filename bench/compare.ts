import type { LoadSample } from './measure.ts'
import { COMPILED, PEERS, PLAIN, RUNTIME_NAMES, type RuntimeName, type Subject } from './subjects.ts'
import { GROUPS } from './workloads.ts'

/** A median, between its lower and upper quartiles. */
export interface Spread {
  low: number
  median: number
  high: number
}

/** fetchsuite beside one peer on one runtime. A ratio is the peer's CPU time over fetchsuite's. */
export interface Comparison {
  runtime: RuntimeName
  ours: Subject
  peer: Subject
  ratios: Map<string, Spread>
  /** The geometric mean of each group whose workloads were all run. */
  means: Partial<Record<keyof typeof GROUPS, Spread>>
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

function compareWith(ours: Subject, peer: Subject, runtime: RuntimeName, samples: LoadSample[]): Comparison[] {
  const ratios = new Map<string, Spread>()
  for (const workload of new Set(samples.map((sample) => sample.workload))) {
    const own = where(samples, { runtime, workload, subject: ours.name })
    // Each ratio is taken within a round, so that a slow minute of the machine weighs on both sides.
    const rounds = where(samples, { runtime, workload, subject: peer.name }).flatMap((theirs, round) =>
      own[round] ? theirs.cpuMicroseconds / own[round].cpuMicroseconds : [],
    )
    if (!rounds.length) return []
    ratios.set(workload, { low: quantile(rounds, 0.25), median: median(rounds), high: quantile(rounds, 0.75) })
  }
  const means = Object.entries(GROUPS).flatMap(([group, workloads]) => {
    const counted = workloads.flatMap((workload) => ratios.get(workload) ?? [])
    return counted.length === workloads.length ? [[group, geometricMean(counted)]] : []
  })
  return ratios.size ? [{ runtime, ours, peer, ratios, means: Object.fromEntries(means) }] : []
}

export function compare(samples: LoadSample[]): Comparison[] {
  return RUNTIME_NAMES.flatMap((runtime) =>
    PEERS.flatMap((peer) => [PLAIN, COMPILED].flatMap((ours) => compareWith(ours, peer, runtime, samples))),
  )
}
