import { readFileSync } from 'node:fs'
import { type Server, startServer } from '../../tests/support/server.ts'
import type { Command } from '../runtimes.ts'

/** A server's resident memory: now, or at its peak. */
export function megabytes({ pid }: Server, line: 'VmRSS' | 'VmHWM'): number {
  return Math.round(Number(readFileSync(`/proc/${pid}/status`, 'utf8').match(`${line}:\\s*(\\d+)`)?.[1]) / 1024)
}

export async function withServer<TResult>(
  command: Command,
  measure: (server: Server) => Promise<TResult>,
): Promise<TResult> {
  const server = await startServer(command)
  try {
    return await measure(server)
  } finally {
    await server.stop()
  }
}
