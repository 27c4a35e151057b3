import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener, type Http2Bindings, type HttpBindings } from '@hono/node-server'
import type { App } from './host/app.ts'
import { type Runtime, serveOn } from './host/lifecycle.ts'
import { relay } from './host/relay.ts'
import type { ServeOptions, Server } from './host/serve-options.ts'

export type { App, HostContext } from './host/app.ts'
export type { ServeOptions, Server } from './host/serve-options.ts'

const node: Runtime<HttpBindings | Http2Bindings> = {
  async listen(respond, { port, hostname, bodyTimeoutMs }) {
    const server = createServer(
      { keepAliveTimeout: 75_000, requestTimeout: Math.max(300_000, bodyTimeoutMs * 2) },
      getRequestListener(respond, { hostname }),
    )
    await once(server.listen(port, hostname), 'listening')
    return {
      port: (server.address() as AddressInfo).port,
      async drain() {
        const sweep = setInterval(() => server.closeIdleConnections(), 50).unref()
        await once(server.close(), 'close')
        clearInterval(sweep)
      },
      destroy: () => server.closeAllConnections(),
    }
  },
  peerOf: (_request, { incoming }) => incoming.socket.remoteAddress,
  prepare: (response) => (response.constructor === Response ? response : relay(response)),
}

/** Serves an app on Node. */
export function serve<TEnv>(app: App<TEnv>, options: ServeOptions<TEnv> = {}): Promise<Server> {
  return serveOn(node, app, options)
}
