import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { median } from '../compare.ts'
import { type Command, prepare } from '../runtimes.ts'
import { ourHost, type RuntimeName } from '../subjects.ts'
import { megabytes, withServer } from './server.ts'

const MEGABYTES = 600
const SERVERS = 3

const WAYS = [
  { title: 'Bare `for await`', route: 'bare', statesLength: true },
  { title: '`streamBody`', route: 'stream', statesLength: true },
  { title: 'With no stated length', route: 'stream', statesLength: false },
  { title: 'With `byContent`', route: 'typed', statesLength: true },
]

/** How far one upload raises a new server's peak memory above what it holds at rest. */
function growthOf(command: Command, { route, statesLength }: (typeof WAYS)[number]): Promise<number> {
  return withServer(command, async (server) => {
    await (await fetch(server.url)).text()
    const atRest = megabytes(server, 'VmRSS')
    const size = MEGABYTES * 1e6
    const headers = statesLength ? { 'content-length': size } : {}
    const outgoing = request(`${server.url}/${route}`, { method: 'POST', headers, agent: false })
    const content = Array<Buffer>(MEGABYTES).fill(Buffer.alloc(1e6))
    const [[response]] = await Promise.all([once(outgoing, 'response'), pipeline(content, outgoing)])
    const { data } = (await json(response)) as { data?: number }
    if (data !== size) throw new Error(`/${route} got ${response.statusCode}, and ${data} of ${size} bytes.`)
    return megabytes(server, 'VmHWM') - atRest
  })
}

/** Prints what a large upload costs in memory, as the median of a few servers. */
export async function reportUploads(runtimes: RuntimeName[]): Promise<void> {
  console.log(
    `\n| ${MEGABYTES} MB | ${WAYS.map(({ title }) => title).join(' | ')} |\n|---|${'---|'.repeat(WAYS.length)}`,
  )
  for (const runtime of runtimes) {
    const command = await prepare({ name: 'uploads', entry: ourHost('./limits/upload-app.ts') }, runtime)
    const cells: string[] = []
    for (const way of WAYS) {
      const growths: number[] = []
      while (growths.length < SERVERS) growths.push(await growthOf(command, way))
      cells.push(`+${median(growths)} MB`)
    }
    console.log(`| ${runtime} | ${cells.join(' | ')} |`)
  }
}
