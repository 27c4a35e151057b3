// Measures the OpenAPI document of linked models, each with a route: node bench/document/run.ts [models, default 500]
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import type { Sample } from './measure.ts'
import { type Kind, LINKS, MODELS } from './models.ts'

function measure(library: string, kind: Kind): Sample {
  const args = [join(import.meta.dirname, 'measure.ts'), library, JSON.stringify(kind)]
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
}

const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`
const cellOf = ({ defineMs, writeMs, bytes }: Sample): string =>
  `${seconds(defineMs)}, ${seconds(writeMs)}, ${(bytes / 1e6).toFixed(1)} MB`

const count = Number(process.argv[2] ?? 500)
console.log('Each cell: the time to define the routes, the time to write the document, and its size.\n')
console.log(`| Library | Links | Names | ${count} models | ${count * 10} models | Times as long to write |`)
console.log('|---|---|---|---|---|---|')
for (const library of Object.keys(MODELS)) {
  for (const links of LINKS) {
    for (const isNamed of [true, false]) {
      const few = measure(library, { count, links, isNamed })
      const many = measure(library, { count: count * 10, links, isNamed })
      const growth = (many.writeMs / few.writeMs).toFixed(1)
      console.log(
        `| ${library} | ${links} | ${isNamed ? 'yes' : 'no'} | ${cellOf(few)} | ${cellOf(many)} | ${growth} |`,
      )
    }
  }
}
