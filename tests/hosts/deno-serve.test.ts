import { describe, expect, onTestFinished, test } from 'vitest'
import { startServer } from '../support/server.ts'
import { DENOS, FIXTURE, RUN } from './support/commands.ts'
import { echoOf, send } from './support/socket.ts'

describe.each(Object.keys(DENOS))('under Deno.serve on %s', (name) => {
  async function start() {
    const server = await startServer([...RUN[name], 'deno-serve.ts'], { cwd: FIXTURE })
    onTestFinished(() => server.stop())
    return server
  }

  test('the first event of a process does not wait for a heartbeat', async () => {
    expect((await send(await start(), '/events')).text).toBe('data: "first"\n\n')
  })

  test.each(['/handler', '/route'])('reply.raw passes on an upgrade at %s, and the server lives on', async (path) => {
    const { url } = await start()
    for (const message of ['one', 'two']) expect(await echoOf(url + path, message)).toBe(message)
  })
})
