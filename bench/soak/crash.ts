import { setTimeout as sleep } from 'node:timers/promises'
import type { Server } from '../../tests/support/server.ts'
import { onEachConnection, send } from './load.ts'
import { keyedCreation } from './traffic.ts'

/** The requests around one kill, each known by its user's name, which is also its key. */
export interface Writes {
  /** The user that each 201 gave. */
  acknowledged: Map<string, { id: number; email: string }>
  /** Sent, and never answered. */
  interrupted: string[]
}

/** What became of a retry. */
export type Retried = 'replayed' | 'ran' | 'ran again' | 'held' | 'wrong'

/** The demo's lease, and time for a slow machine. */
const LEASE_MS = 65_000

/** Creates users on every connection, and kills the demo once `count` are acknowledged. */
export async function killDuringWrites(server: Server, label: string, count: number): Promise<Writes> {
  const writes: Writes = { acknowledged: new Map(), interrupted: [] }
  let killed: Promise<unknown> | undefined
  await onEachConnection(async (connection) => {
    for (let index = 0; !killed; index++) {
      const name = `${label}-${connection}-${index}`
      try {
        const response = await send(server, '/users', keyedCreation(name))
        if (response.status !== 201) throw new Error(`Creating a user gave ${response.status}.`)
        writes.acknowledged.set(name, (await response.json()).data)
      } catch (error) {
        if (!killed) throw error
        writes.interrupted.push(name)
      }
      if (writes.acknowledged.size >= count) killed ??= server.stop('SIGKILL')
    }
  })
  await killed
  return writes
}

/** How many of these users a demo does not have. */
export async function countLost(server: Server, { acknowledged }: Writes): Promise<number> {
  const lines = (await (await send(server, '/users/export')).text()).split('\n').filter(Boolean)
  const stored = new Map(lines.map((line) => JSON.parse(line)).map(({ id, email }) => [id, email]))
  return [...acknowledged.values()].filter(({ id, email }) => stored.get(id) !== email).length
}

async function retry(server: Server, name: string, id?: number): Promise<Retried> {
  const response = await send(server, '/users', keyedCreation(name))
  const { type, data } = await response.json()
  if (type === '/errors/idempotency-key-in-use') return 'held'
  // The kill fell between the user's write and the key's. Only the unique email keeps the user from being made twice.
  if (type === '/errors/email-taken') return 'ran again'
  if (response.status !== 201 || (id && data.id !== id)) return 'wrong'
  return response.headers.has('idempotent-replayed') ? 'replayed' : 'ran'
}

/** How many of the acknowledged requests a demo does not answer again from its store. */
export async function countForgotten(server: Server, { acknowledged }: Writes): Promise<number> {
  let forgotten = 0
  for (const [name, { id }] of acknowledged) if ((await retry(server, name, id)) !== 'replayed') forgotten++
  return forgotten
}

/** Retries each interrupted request as a client would, until its key is free or the lease should long have ended. */
export async function retryInterrupted(server: Server, names: string[]): Promise<Retried[]> {
  const deadline = Date.now() + LEASE_MS
  return Promise.all(
    names.map(async (name) => {
      for (;;) {
        const outcome = await retry(server, name)
        if (outcome !== 'held' || Date.now() > deadline) return outcome
        await sleep(1000)
      }
    }),
  )
}
