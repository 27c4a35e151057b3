import type { Comparison } from './compare.ts'
import { RUNTIMES } from './runtimes.ts'

// An image cannot know the page's theme. Each of these can be read on white and on near-black.
const INK = '#757d87'
const FASTER = '#2f81d6'
const SLOWER = '#d9772b'

const WIDTH = 760
const LEFT = 260
const RIGHT = WIDTH - 50
const TOP = 84
const ROW = 24
const GAP = 14

const TITLE = 'How many times as fast fetchsuite is, in CPU time a request'

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${content}</text>`

/** Draws each geometric mean as a bar that grows from 1, on a log scale so that twice and half look alike. */
export function drawChart(comparisons: Comparison[]): string {
  const least = Math.min(0.8, ...comparisons.map(({ mean }) => mean.low)) / 1.2
  const most = Math.max(1.5, ...comparisons.map(({ mean }) => mean.high))
  const x = (ratio: number): number =>
    Math.round(LEFT + ((RIGHT - LEFT) * Math.log(ratio / least)) / Math.log(most / least))

  let y = TOP - ROW
  const rows = comparisons.flatMap(({ runtime, peer, mean, verdict }, index) => {
    const startsGroup = comparisons[index - 1]?.runtime !== runtime
    y += ROW + (startsGroup && index ? GAP : 0)
    const faster = mean.median >= 1
    const target = verdict?.goal.kind === 'target' ? x(verdict.goal.ratio) : undefined
    const labelX = faster ? Math.max(x(mean.high), target ?? 0) + 8 : x(mean.low) - 8
    return [
      startsGroup ? text(8, y + 4, RUNTIMES[runtime].title, 'font-weight="bold"') : '',
      text(84, y + 4, peer.title),
      `<path d="M${x(1)} ${y}H${x(mean.median)}" stroke="${faster ? FASTER : SLOWER}" stroke-width="14" opacity="0.6"/>`,
      `<path d="M${x(mean.low)} ${y - 4}v8m0-4H${x(mean.high)}m0-4v8" stroke="${INK}" stroke-width="1.5"/>`,
      target ? `<path d="M${target} ${y - 6}l-4-6h8z"/>` : '',
      text(labelX, y + 4, `${mean.median.toFixed(2)}×`, `text-anchor="${faster ? 'start' : 'end'}"`),
    ]
  })
  const axis = [0.125, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8]
    .filter((ratio) => ratio >= least && ratio <= most)
    .flatMap((ratio) => [
      `<path d="M${x(ratio)} ${TOP - 20}V${y + 16}" stroke="${INK}" opacity="${ratio === 1 ? 1 : 0.2}"/>`,
      text(x(ratio), y + 32, `${ratio}×`, 'text-anchor="middle"'),
    ])

  const size = `viewBox="0 0 ${WIDTH} ${y + 44}" width="${WIDTH}" height="${y + 44}"`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" font-family="sans-serif" font-size="13" fill="${INK}">`,
    `<title>${TITLE}</title>`,
    text(8, 22, TITLE, 'font-size="16" font-weight="bold"'),
    text(8, 42, 'Geometric mean of four workloads, log scale. Whiskers span the quartiles; ▼ marks a target.'),
    ...axis,
    ...rows.filter(Boolean),
    '</svg>\n',
  ].join('\n')
}
