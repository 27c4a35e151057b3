import type { Server } from '../../tests/support/server.ts'
import { onEachConnection, send } from './load.ts'
import { json, newUser } from './traffic.ts'

/** Creates users on every connection, and kills the demo once `count` are acknowledged. Gives their emails by id. */
export async function killDuringWrites(server: Server, label: string, count: number): Promise<Map<number, string>> {
  const acknowledged = new Map<number, string>()
  let killed: Promise<unknown> | undefined
  await onEachConnection(async (connection) => {
    for (let index = 0; !killed; index++) {
      try {
        const response = await send(server, '/users', json('POST', newUser(`${label}-${connection}-${index}`)))
        if (response.status !== 201) throw new Error(`Creating a user gave ${response.status}.`)
        const { data } = await response.json()
        acknowledged.set(data.id, data.email)
      } catch (error) {
        if (!killed) throw error
      }
      if (acknowledged.size >= count) killed ??= server.stop('SIGKILL')
    }
  })
  await killed
  return acknowledged
}

/** How many of these users a demo does not have. */
export async function countLost(server: Server, acknowledged: Map<number, string>): Promise<number> {
  const lines = (await (await send(server, '/users/export')).text()).split('\n').filter(Boolean)
  const stored = new Map(lines.map((line) => JSON.parse(line)).map(({ id, email }) => [id, email]))
  return [...acknowledged].filter(([id, email]) => stored.get(id) !== email).length
}
