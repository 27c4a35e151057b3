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

  return {
    fetch(request, env, ctx) {
      // Workers makes a ctx for each request. Adding to it keeps `props`, `exports` and whatever else it holds.
      const waitUntil = ctx.waitUntil.bind(ctx)
      ctx.waitUntil = (promise) => waitUntil(inBackground(promise, options.logger))
      Object.defineProperty(ctx, 'clientAddress', {
        get: () => clientAddressOf(request, request.headers.get('cf-connecting-ip'), proxies, true),
        configurable: true,
      })
      return answer(request, env, ctx as HostContext)
    },
  }
}
