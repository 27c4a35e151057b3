import type { App } from './host/app.ts'
import { type Respond, type Runtime, serveOn } from './host/lifecycle.ts'
import { relay } from './host/relay.ts'
import type { ServeOptions, Server } from './host/serve-options.ts'

export type { App, HostContext } from './host/app.ts'
export type { ServeOptions, Server } from './host/serve-options.ts'

// The part of Deno's API in use here, declared so that nobody needs Deno's types.
interface ServeInfo {
  remoteAddr: { hostname?: string }
  completed: Promise<void>
}
declare const Deno: {
  serve(
    options: { port: number; hostname: string; signal: AbortSignal; onListen(): void },
    handler: Respond<ServeInfo>,
  ): { addr: { port: number }; shutdown(): Promise<void> }
}

const deno: Runtime<ServeInfo> = {
  listen(respond, { port, hostname }) {
    const connections = new AbortController()
    const server = Deno.serve({ port, hostname, signal: connections.signal, onListen() {} }, respond)
    return { port: server.addr.port, drain: () => server.shutdown(), destroy: () => connections.abort() }
  },
  peerOf: (_request, info) => info.remoteAddr.hostname,
  prepare: relay,
}

/**
 * Serves an app on Deno, until `close()`, SIGTERM or SIGINT.
 *
 * @example
 * const server = await serve(app, { port: 8787, env: { kv }, onClose: () => kv.close() })
 * console.log(`Listening on ${server.url}`)
 */
export function serve<TEnv>(app: App<TEnv>, options: ServeOptions<TEnv> = {}): Promise<Server> {
  return serveOn(deno, app, options)
}
