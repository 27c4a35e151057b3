import type { Server } from '../../tests/support/server.ts'
import { memoryOf } from './memory.ts'
import { keyedCreation, probeAt, RESIDENTS } from './traffic.ts'

export const TOKEN = 'soak'
const CONNECTIONS = 8
const SAMPLES = 10

export interface LoadResult {
  /** How often each wrong answer came, a 5xx or a dropped connection among them. */
  faults: Map<string, number>
  /** A reading after each tenth of the requests. */
  memory: Map<string, number>[]
}

export function send(server: Server, path: string, init: RequestInit = {}): Promise<Response> {
  const headers = { authorization: `Bearer ${TOKEN}`, ...init.headers }
  return fetch(server.url + path, { ...init, headers, signal: AbortSignal.timeout(60_000) })
}

/** Runs one task on each connection at once. */
export async function onEachConnection(task: (connection: number) => Promise<void>): Promise<void> {
  await Promise.all(Array.from({ length: CONNECTIONS }, (_, connection) => task(connection)))
}

/** Sends the mix of good and bad requests to a demo with an empty store. */
export async function load(server: Server, requests: number): Promise<LoadResult> {
  for (let index = 0; index < RESIDENTS; index++)
    await statusOf(send(server, '/users', keyedCreation(`resident${index}`)))

  const result: LoadResult = { faults: new Map(), memory: [] }
  let next = 0
  for (let sample = 1; sample <= SAMPLES; sample++) {
    await onEachConnection(async () => {
      while (next < (requests * sample) / SAMPLES) {
        const { path, init, expected } = probeAt(next++)
        const status = await statusOf(send(server, path, init))
        if (expected.includes(status)) continue
        const fault = `${status} in place of ${expected} for ${init?.method ?? 'GET'} ${path.replace(/\d+/g, 'N')}`
        result.faults.set(fault, (result.faults.get(fault) ?? 0) + 1)
      }
    })
    result.memory.push(memoryOf(server.pid))
  }
  return result
}

async function statusOf(answer: Promise<Response>): Promise<number | string> {
  try {
    const response = await answer
    await response.arrayBuffer()
    return response.headers.has('idempotent-replayed') ? `replayed ${response.status}` : response.status
  } catch (error) {
    return String((error as Error).cause ?? error)
  }
}
