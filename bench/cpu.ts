import { readdirSync, readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

/** Nanoseconds on a CPU so far, in user and kernel mode, by thread id. */
export type CpuReading = Map<string, number>

/** Reads the scheduler's count for each thread. The one for the whole process moves only in steps of 10 ms. */
export function readCpu(pid: number): CpuReading {
  const reading: CpuReading = new Map()
  for (const thread of readdirSync(`/proc/${pid}/task`)) {
    try {
      reading.set(thread, Number.parseInt(readFileSync(`/proc/${pid}/task/${thread}/schedstat`, 'utf8'), 10))
    } catch {
      // The thread ended after it was listed.
    }
  }
  return reading
}

export function millisecondsBetween(before: CpuReading, after: CpuReading): number {
  return [...after].reduce((sum, [thread, time]) => sum + time - (before.get(thread) ?? 0), 0) / 1e6
}

/** Waits until the process has nothing left to do, or for two seconds, and reads its CPU time then. */
export async function readCpuWhenIdle(pid: number): Promise<CpuReading> {
  let reading = readCpu(pid)
  for (let tries = 0; tries < 50; tries++) {
    await sleep(40)
    const previous = reading
    reading = readCpu(pid)
    if (millisecondsBetween(previous, reading) < 0.2) break
  }
  return reading
}

/** Runs a command on one core: the last that this process may use for a server, and the first for the load. */
export function pinned(role: 'server' | 'load', command: string[]): string[] {
  const allowed = /Cpus_allowed_list:\s*(\S+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1] ?? ''
  const cores = allowed.split(/[,-]/)
  if (cores.length < 2) throw new Error('The benchmark needs two cores: one for the server and one for the load.')
  return ['taskset', '--cpu-list', String(cores.at(role === 'server' ? -1 : 0)), ...command]
}
