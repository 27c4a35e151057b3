import type { App } from './host/app.ts'
import { listenOnDeno } from './host/deno-listener.ts'
import { type WatchedInfo, watchRequest, watchResponse } from './host/deno-signal.ts'
import { discardBody, isRefusedHalfway } from './host/discard-body.ts'
import { disconnectSignal } from './host/disconnect-signal.ts'
import { serveOn } from './host/lifecycle.ts'
import { relay, withoutBody } from './host/relay.ts'
import type { Runtime } from './host/runtime.ts'
import type { ServeOptions, Server } from './host/serve-options.ts'

export type { App, HostContext } from './host/app.ts'
export type { ServeOptions, Server } from './host/serve-options.ts'

function deno(): Runtime<WatchedInfo> {
  const replaceSignal = disconnectSignal(watchRequest)
  // Not a `Set`, whose churn costs a small POST a twentieth of its time.
  const unanswered: Request[] = []

  return {
    listen: (respond, settings) => listenOnDeno(respond, settings, unanswered),
    peerOf: (info) => info.remoteAddr.hostname,

    adopt(request, info) {
      replaceSignal(request, info)
      if (request.method !== 'GET') unanswered.push(request)
    },

    prepare(response, request, info) {
      const { method } = request
      if (method !== 'GET') remove(unanswered, request)
      if (isRefusedHalfway(request, response)) void discardBody(request)
      if (method !== 'HEAD') return watchResponse(relay(response), info)
      return withUnknownLength(watchResponse(withoutBody(relay(response)), info))
    },
  }
}

/** The last request takes the place of the one that goes. */
function remove(requests: Request[], request: Request): void {
  const index = requests.lastIndexOf(request)
  if (index < 0) return
  requests[index] = requests.at(-1) as Request
  requests.pop()
}

/** Deno would answer HEAD with `Content-Length: 0`, which is not what GET gives. For a stream it names no length. */
function withUnknownLength(head: Response): Response {
  if (head.headers.has('content-length') || [204, 205, 304].includes(head.status)) return head
  return new Response(new ReadableStream({ pull: (controller) => controller.close() }), head)
}

/**
 * Serves an app on Deno, until `close()`, SIGTERM or SIGINT.
 *
 * @example
 * const server = await serve(app, { port: 8787, env: { kv }, onClose: () => kv.close() })
 * console.log(`Listening on ${server.url}`)
 */
export function serve<TEnv>(app: App<TEnv>, options: ServeOptions<TEnv> = {}): Promise<Server> {
  return serveOn(deno(), app, options)
}
