import type { Comparison, Spread } from './compare.ts'
import { RUNTIMES } from './runtimes.ts'
import { DEFAULT } from './subjects.ts'

// An image cannot know the page's theme. Each of these can be read on white and on near-black.
const INK = '#757d87'
const FASTER = '#2f81d6'
const SLOWER = '#d9772b'

const WIDTH = 760
const LEFT = 330
const RIGHT = WIDTH - 50
const TOP = 84
const ROW = 20
const GAP = 14

const TITLE = 'How many times as fast fetchsuite is, in CPU time a request'

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${content}</text>`

interface Bar extends Comparison {
  label: string
  mean: Spread
}

/** The means that a user chooses by: against the usual Hono app, and against each runtime's fastest framework. */
function barsOf(comparisons: Comparison[]): Bar[] {
  return comparisons
    .filter(({ peer }) => ['vValidator', 'fastify', 'elysia'].includes(peer.name))
    .flatMap((comparison) => {
      const { small, large } = comparison.means
      const means = comparison.ours === DEFAULT ? { small, large } : { 'large, compiled': large }
      return Object.entries(means).flatMap(([label, mean]) => (mean ? { ...comparison, label, mean } : []))
    })
}

/** Draws each geometric mean as a bar that grows from 1, on a log scale so that twice and half look alike. */
export function drawChart(comparisons: Comparison[]): string {
  const bars = barsOf(comparisons)
  const least = Math.min(0.8, ...bars.map(({ mean }) => mean.low)) / 1.2
  const most = Math.max(1.5, ...bars.map(({ mean }) => mean.high))
  const x = (ratio: number): number =>
    Math.round(LEFT + ((RIGHT - LEFT) * Math.log(ratio / least)) / Math.log(most / least))

  let y = TOP - ROW
  const rows = bars.flatMap(({ runtime, peer, mean, label }, index) => {
    const startsGroup = bars[index - 1]?.runtime !== runtime
    const startsPeer = startsGroup || bars[index - 1]?.peer !== peer
    y += ROW + (startsPeer && index ? GAP : 0)
    const faster = mean.median >= 1
    const labelX = faster ? x(mean.high) + 8 : x(mean.low) - 8
    return [
      startsGroup ? text(8, y + 4, RUNTIMES[runtime].title, 'font-weight="bold"') : '',
      startsPeer ? text(84, y + 4, `against ${peer.title}`) : '',
      text(216, y + 4, label),
      `<path d="M${x(1)} ${y}H${x(mean.median)}" stroke="${faster ? FASTER : SLOWER}" stroke-width="14" opacity="0.6"/>`,
      `<path d="M${x(mean.low)} ${y - 4}v8m0-4H${x(mean.high)}m0-4v8" stroke="${INK}" stroke-width="1.5"/>`,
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
    text(8, 42, 'Geometric means of three small and two large workloads, log scale. Whiskers span the quartiles.'),
    ...axis,
    ...rows.filter(Boolean),
    '</svg>\n',
  ].join('\n')
}
