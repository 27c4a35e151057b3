import { bun } from './bun/runtime.ts'
import type { App } from './host/app.ts'
import { serveOn } from './server/lifecycle.ts'
import type { ServeOptions, Server } from './server/serve-options.ts'

export type { App, HostContext } from './host/app.ts'
export type { ServeOptions, Server } from './server/serve-options.ts'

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
