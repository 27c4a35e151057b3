import { type Problem, problem } from '@fetchsuite/core'
import type { Listener, Refuse, Respond } from '../server/runtime.ts'
import type { ListenSettings } from '../server/serve-options.ts'
import { denoApi, type ServeInfo } from './api.ts'
import { hasContent, isBodyIn } from './request-body.ts'

const POLL_MS = 20

/**
 * Starts `Deno.serve`. Its `shutdown` fails every body that is still arriving, so a drain first waits for those of the
 * `unanswered` requests. The port cannot be closed in the meantime, and new requests get 503.
 */
export function listenOnDeno(
  respond: Respond<ServeInfo>,
  { port, hostname }: ListenSettings,
  refuse: Refuse,
  unanswered: readonly Request[],
): Listener {
  const connections = new AbortController()
  let state: 'open' | 'awaiting uploads' | 'shut down' = 'open'
  const server = denoApi().serve({ port, hostname, signal: connections.signal, onListen() {} }, (request, info) =>
    state === 'open' ? respond(request, info) : refuse(unavailable(), request),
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
  return hasContent(request) && !isBodyIn('closed', request)
}

function unavailable(): Problem {
  const headers = { connection: 'close', 'retry-after': '1' }
  return problem(503, { detail: 'The server is shutting down.', headers })
}
