import type { App } from './host/app.ts'
import { node } from './node/runtime.ts'
import { serveOn } from './server/lifecycle.ts'
import type { ServeOptions, Server } from './server/serve-options.ts'

export type { App, HostContext } from './host/app.ts'
export type { ServeOptions, Server } from './server/serve-options.ts'

/**
 * Serves an app on Node, until `close()`, SIGTERM or SIGINT. It runs on @hono/node-server, which replaces the global
 * `Request` and `Response` with lighter classes that other code can use as before.
 *
 * @example
 * const server = await serve(app, { port: 8787, env: { db }, onClose: () => db.close() })
 * console.log(`Listening on ${server.url}`)
 */
export function serve<TEnv>(app: App<TEnv>, options: ServeOptions<TEnv> = {}): Promise<Server> {
  return serveOn(node, app, options)
}
