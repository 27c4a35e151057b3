import type { App } from './host/app.ts'
import { serveOn } from './host/lifecycle.ts'
import { relay } from './host/relay.ts'
import type { Respond, Runtime } from './host/runtime.ts'
import type { ServeOptions, Server } from './host/serve-options.ts'

export type { App, HostContext } from './host/app.ts'
export type { ServeOptions, Server } from './host/serve-options.ts'

// The part of Bun's API in use here, declared so that nobody needs Bun's type package.
interface BunServer {
  port: number
  requestIP(request: Request): { address: string } | null
  stop(closeActiveConnections?: boolean): Promise<void>
}
declare const Bun: {
  serve(options: {
    port: number
    hostname: string
    development: boolean
    reusePort: boolean
    idleTimeout: number
    maxRequestBodySize: number
    fetch: Respond<BunServer>
  }): BunServer
}

/** The longest idle timeout that Bun takes. Its default of 10 s would cut off a stalled upload before core's 408. */
const MAX_IDLE_SECONDS = 255

const bun: Runtime<BunServer> = {
  listen(respond, { port, hostname, bodyTimeoutMs }) {
    const server = Bun.serve({
      port,
      hostname,
      development: false,
      reusePort: false,
      idleTimeout: bodyTimeoutMs * 2 < MAX_IDLE_SECONDS * 1000 ? MAX_IDLE_SECONDS : 0,
      // Past its own limit Bun answers an empty 413, where core's problem names the route's limit.
      maxRequestBodySize: Number.MAX_SAFE_INTEGER,
      fetch: respond,
    })
    return { port: server.port, drain: () => server.stop(), destroy: () => void server.stop(true) }
  },
  peerOf: (server, request) => server.requestIP(request)?.address,
  prepare: relay,
}

/**
 * Serves an app on Bun, until `close()`, SIGTERM or SIGINT.
 *
 * @example
 * const server = await serve(app, { port: 8787, env: { db }, onClose: () => db.close() })
 * console.log(`Listening on ${server.url}`)
 */
export function serve<TEnv>(app: App<TEnv>, options: ServeOptions<TEnv> = {}): Promise<Server> {
  return serveOn(bun, app, options)
}
