import type { App, HostContext, HostOptions } from './host/app.ts'
import { inBackground } from './host/background.ts'
import { discardBody, isRefusedHalfway } from './host/discard-body.ts'
import { clientAddressOf, trustedProxies } from './host/forwarded.ts'
import { guard } from './host/guard.ts'
import { withoutBody } from './host/relay.ts'

export type { App, HostContext, HostOptions } from './host/app.ts'

/** The default export of a Worker. */
export interface WorkerHandler<TEnv> {
  fetch(request: Request, env: TEnv, ctx: Pick<HostContext, 'waitUntil'>): Response | Promise<Response>
}

const REQUEST = /* @__PURE__ */ Symbol('fetchsuite.request')

/** workerd stops reading a request once it has the answer, so a refusal waits this long for the rest of the body. */
const DISCARD_MS = 2000

function finish(response: Response, request: Request): Response | Promise<Response> {
  if (request.method === 'HEAD') return withoutBody(response)
  return isRefusedHalfway(request, response) ? discardBody(request, DISCARD_MS).then(() => response) : response
}

/**
 * Makes an app the default export of a Cloudflare Worker.
 *
 * @example
 * export default worker(app)
 */
export function worker<TEnv>(app: App<TEnv>, options: HostOptions = {}): WorkerHandler<TEnv> {
  const proxies = trustedProxies(options)
  const answer = guard(app, options, { finish })

  // One descriptor for all requests: a new getter each time would give each ctx a hidden class of its own.
  const clientAddress = {
    configurable: true,
    get(this: { [REQUEST]: Request }): string | undefined {
      return clientAddressOf(this[REQUEST], this[REQUEST].headers.get('cf-connecting-ip'), proxies, true)
    },
  }

  return {
    fetch(request, env, ctx: Pick<HostContext, 'waitUntil'> & { [REQUEST]?: Request }) {
      // Workers makes a ctx for each request. Adding to it keeps `props`, `exports` and whatever else it holds.
      const { waitUntil } = ctx
      ctx.waitUntil = (promise) => waitUntil.call(ctx, inBackground(promise, options.logger))
      ctx[REQUEST] = request
      return answer(request, env, Object.defineProperty(ctx, 'clientAddress', clientAddress) as HostContext)
    },
  }
}
