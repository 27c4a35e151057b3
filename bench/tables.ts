import { type Comparison, median, type Spread, where } from './compare.ts'
import type { LoadSample, StartSample } from './measure.ts'
import { RUNTIMES } from './runtimes.ts'
import { bundle, PROGRAMS } from './sizes.ts'
import {
  COMPILED,
  FLOOR,
  LARGE_APPS,
  PLAIN,
  RUNTIME_NAMES,
  type RuntimeName,
  SUBJECTS,
  type Subject,
} from './subjects.ts'
import type { Workload } from './workloads.ts'

/** A Markdown table, padded to be readable in a terminal. With no rows it is empty. */
function table(head: string[], rows: string[][]): string {
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)))
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`
  return rows.length ? [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n') : ''
}

/** A row for each subject that has samples on each runtime. */
function bySubject<TSample extends { runtime: RuntimeName; subject: string }>(
  samples: TSample[],
  cells: (own: TSample[], runtime: RuntimeName) => string[],
): string[][] {
  return RUNTIME_NAMES.flatMap((runtime) =>
    [...SUBJECTS, ...LARGE_APPS].flatMap(({ name, title }) => {
      const own = samples.filter((sample) => sample.runtime === runtime && sample.subject === name)
      return own.length ? [[RUNTIMES[runtime].title, title, ...cells(own, runtime)]] : []
    }),
  )
}

const spreadText = ({ low, median, high }: Spread): string =>
  `${median.toFixed(2)} (${low.toFixed(2)}–${high.toFixed(2)})`

/** A row for each peer on each runtime, with the means of the plain and the compiled route side by side. */
export function meanTable(comparisons: Comparison[]): string {
  const cell = (mean: Spread | undefined): string => (mean ? spreadText(mean) : '')
  const rows = [...Map.groupBy(comparisons, ({ runtime, peer }) => `${runtime} ${peer.name}`).values()].map((own) => {
    const { runtime, peer } = own[0] as Comparison
    const means = (ours: Subject): Comparison['means'] => own.find((one) => one.ours === ours)?.means ?? {}
    const cells = [means(PLAIN).small, means(COMPILED).small, means(PLAIN).large, means(COMPILED).large]
    return [RUNTIMES[runtime].title, peer.title, ...cells.map(cell)]
  })
  return table(['Runtime', 'Against', 'Small', 'Small, compiled', 'Large', 'Large, compiled'], rows)
}

export function ratioTable(comparisons: Comparison[], workloads: Workload[]): string {
  return table(
    ['Runtime', 'Against', 'Route', ...workloads.map(({ title }) => title)],
    comparisons.map(({ runtime, peer, ours, ratios }) => [
      RUNTIMES[runtime].title,
      peer.title,
      ours === PLAIN ? 'plain' : 'compiled',
      ...Array.from(ratios.values(), spreadText),
    ]),
  )
}

export function loadTable(samples: LoadSample[], workloads: Workload[]): string {
  const cell = (rounds: LoadSample[]): string => {
    const cpu = median(rounds.map((sample) => sample.cpuMicroseconds))
    const rate = median(rounds.map((sample) => sample.perSecond))
    return `${cpu.toFixed(1)} µs, ${rate.toLocaleString('en', { maximumSignificantDigits: 3 })}/s`
  }
  return table(
    ['Runtime', 'Subject', ...workloads.map(({ title }) => title)],
    bySubject(samples, (own) => workloads.map(({ name }) => cell(where(own, { workload: name })))),
  )
}

export function startTable(samples: StartSample[]): string {
  const ready = (starts: StartSample[]): number => median(starts.map((sample) => sample.readyMs))
  return table(
    ['Runtime', 'Subject', 'Start', 'Of which import', 'First request'],
    bySubject(samples, (own, runtime) =>
      [
        ready(own),
        ready(own) - ready(where(samples, { runtime, subject: FLOOR.name })),
        median(own.map((sample) => sample.firstRequestMs)),
      ].map((ms) => `${ms.toFixed(1)} ms`),
    ),
  )
}

export async function sizeTable(): Promise<string> {
  const reference = await bundle(PROGRAMS.vValidator.source)
  const rows = Object.values(PROGRAMS).map(async (program) => {
    const { minified, gzipped } = await bundle(program.source)
    const sizes = [minified, gzipped].map((bytes) => `${bytes.toLocaleString('en')} B`)
    const ratio = gzipped / reference.gzipped
    return [program.title, ...sizes, ratio.toFixed(2)]
  })
  return table(['Program', 'Minified', 'Gzipped', 'Ratio'], await Promise.all(rows))
}
