import { setTimeout as sleep } from 'node:timers/promises'
import { test } from 'vitest'
import { HOSTS, startHost } from './support/host.ts'
import { openSocket } from './support/socket.ts'

const DEFAULT_BODY_TIMEOUT_MS = 30_000

// Each host waits out the real default, so they do it side by side.
test.concurrent.for(HOSTS)(
  "%s's own timeouts cut off neither a stalled upload before its 408, nor a quiet stream or handler",
  { timeout: 180_000 },
  async (name, { expect, onTestFinished }) => {
    const host = await startHost(name)
    onTestFinished(() => host.stop())
    const [upload, events, lines, handler] = await Promise.all([1, 2, 3, 4].map(() => openSocket(host)))
    await events.head('GET /events/events')
    await lines.head('GET /lines/lines')
    await handler.head('GET /gated/handler')
    await upload.head('POST /echo', { 'content-type': 'application/json', 'content-length': 100 })
    await upload.write('{')

    await sleep(DEFAULT_BODY_TIMEOUT_MS)
    expect(await upload.receives(/"status":408/)).toContain(`${DEFAULT_BODY_TIMEOUT_MS}`)
    for (const [id, socket] of Object.entries({ events, lines, handler })) {
      await host.upstream.open(id)
      expect(await socket.receives(/opened/)).toMatch(/^HTTP\/1.1 200/)
    }
  },
)
