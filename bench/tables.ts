import { type Comparison, median, type Spread, where } from './compare.ts'
import type { LoadSample, StartSample } from './measure.ts'
import { RUNTIMES } from './runtimes.ts'
import { bundle, PROGRAMS } from './sizes.ts'
import { FLOOR, RUNTIME_NAMES, type RuntimeName, SUBJECTS } from './subjects.ts'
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
    SUBJECTS.flatMap(({ name, title }) => {
      const own = samples.filter((sample) => sample.runtime === runtime && sample.subject === name)
      return own.length ? [[RUNTIMES[runtime].title, title, ...cells(own, runtime)]] : []
    }),
  )
}

const spreadText = ({ low, median, high }: Spread): string =>
  `${median.toFixed(2)} (${low.toFixed(2)}–${high.toFixed(2)})`

function verdictText({ verdict, ratios }: Comparison): string {
  if (!verdict) return ''
  const { goal, reached } = verdict
  const outcome = `${goal.kind} ${goal.ratio.toFixed(2)}: ${reached >= goal.ratio ? 'met' : 'missed'}`
  return goal.workloads.length < ratios.size ? `${outcome}, ${reached.toFixed(2)} on small requests` : outcome
}

export function ratioTable(comparisons: Comparison[], workloads: Workload[]): string {
  return table(
    ['Runtime', 'Against', ...workloads.map(({ title }) => title), 'Geometric mean', 'Goal'],
    comparisons.map((comparison) => [
      RUNTIMES[comparison.runtime].title,
      comparison.peer.title,
      ...[...comparison.ratios.values(), comparison.mean].map(spreadText),
      verdictText(comparison),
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
    const target =
      'target' in program ? `${program.target.toFixed(2)}: ${ratio <= program.target ? 'met' : 'missed'}` : ''
    return [program.title, ...sizes, ratio.toFixed(2), target]
  })
  return table(['Program', 'Minified', 'Gzipped', 'Ratio', 'Target'], await Promise.all(rows))
}
