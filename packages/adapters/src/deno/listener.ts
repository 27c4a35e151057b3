import { problem } from '@fetchsuite/core'
import type { Listener, Respond } from '../server/runtime.ts'
import type { ListenSettings } from '../server/serve-options.ts'
import { denoServe, isBodyIn, type ServeInfo } from './api.ts'

const POLL_MS = 20

/**
 * Starts `Deno.serve`. Its `shutdown` fails every body that is still arriving, so a drain first waits for those of the
 * `unanswered` requests. The port cannot be closed in the meantime, and new requests get 503.
 */
export function listenOnDeno(
  respond: Respond<ServeInfo>,
  { port, hostname }: ListenSettings,
  unanswered: readonly Request[],
): Listener {
  const connections = new AbortController()
  let state: 'open' | 'awaiting uploads' | 'shut down' = 'open'
  const server = denoServe({ port, hostname, signal: connections.signal, onListen() {} }, (request, info) =>
    state === 'open' ? respond(request, info) : unavailable(),
  )

  return {
    port: server.addr.port,
    async drain() {
      state = 'awaiting uploads'
      while (unanswered.some(isArriving)) {
        await new Promise((resolve) => setTimeout(resolve, POLL_MS))
        if (connections.signal.aborted) return
      }
      state = 'shut down'
      await server.shutdown()
    },
    // After `shutdown`, Deno has no way to drop connections: an abort throws where nothing can catch it.
    destroy: () => void (state === 'shut down' || connections.abort()),
  }
}

function isArriving(request: Request): boolean {
  const hasContent = request.headers.has('transfer-encoding') || Number(request.headers.get('content-length')) > 0
  return hasContent && !isBodyIn('closed', request)
}

function unavailable(): Response {
  const headers = { connection: 'close', 'retry-after': '1' }
  return problem(503, { detail: 'The server is shutting down.', headers }).getResponse()
}
