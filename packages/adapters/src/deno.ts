import { deno } from './deno/runtime.ts'
import type { App } from './host/app.ts'
import { serveOn } from './server/lifecycle.ts'
import type { ServeOptions, Server } from './server/serve-options.ts'

export type { App, HostContext } from './host/app.ts'
export type { ServeOptions, Server } from './server/serve-options.ts'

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
