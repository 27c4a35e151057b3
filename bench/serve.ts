import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { freePort } from '../tests/support/server.ts'
import { pinned } from './cpu.ts'
import type { Plan } from './plan.ts'
import { OUT, prepare, SERVER_ENV } from './runtimes.ts'
import { wrkCommand } from './wrk.ts'

/** Serves one subject as a run would, for a profiler to watch, and prints the commands that put it under load. */
export async function serveOne({ runtimes, subjectsOn, workloads, runtimeFlags }: Plan): Promise<void> {
  const [runtime] = runtimes
  const subjects = runtime ? subjectsOn(runtime) : []
  const [subject] = subjects
  if (!runtime || !subject || runtimes.length > 1 || subjects.length > 1) {
    throw new Error('--serve needs one runtime and one subject, such as --runtimes node --subjects fetchsuite.')
  }
  const port = Number(process.env.PORT ?? (await freePort()))
  const command = await prepare(subject, runtime)
  const [file = '', ...args] = pinned('server', command(port, runtimeFlags))
  const env = { ...process.env, ...SERVER_ENV, PORT: String(port) }
  const server = spawn(file, args, { cwd: OUT, env, stdio: 'inherit', detached: true })
  // A profile is written on a clean exit, so the server gets each signal once, from here.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => server.kill(signal))

  console.log(`Serving ${subject.name} on ${runtime} as process ${server.pid}, in ${OUT}. To load it:`)
  for (const workload of workloads) {
    const words = wrkCommand(`http://127.0.0.1:${port}`, workload, 10)
    console.log(`  ${words.map((word) => (/[\s?&]/.test(word) ? `'${word}'` : word)).join(' ')}`)
  }
  await once(server, 'exit')
}
