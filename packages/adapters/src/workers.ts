import type { App, HostContext, HostOptions } from './host/app.ts'
import { inBackground } from './host/background.ts'
import { addressBehindEdge, trustedProxies } from './host/forwarded.ts'
import { guard } from './host/guard.ts'

export type { App, HostContext, HostOptions } from './host/app.ts'

/** The default export of a Worker. */
export interface WorkerHandler<TEnv> {
  fetch(request: Request, env: TEnv, ctx: Pick<HostContext, 'waitUntil'>): Response | Promise<Response>
}

/**
 * Makes an app the default export of a Cloudflare Worker.
 *
 * @example
 * export default worker(app)
 */
export function worker<TEnv>(app: App<TEnv>, options: HostOptions = {}): WorkerHandler<TEnv> {
  const proxies = trustedProxies(options)
  const answer = guard(app, options, { finish: (response) => response })

  return {
    fetch(request, env, ctx) {
      const waitUntil = ctx.waitUntil.bind(ctx)
      // Workers makes a ctx for each request. Adding to it keeps `props`, `exports` and whatever else it holds.
      ctx.waitUntil = (promise) => waitUntil(inBackground(promise, options.logger))
      Object.defineProperty(ctx, 'clientAddress', {
        get: () => addressBehindEdge(request, request.headers.get('cf-connecting-ip') ?? undefined, proxies),
        configurable: true,
      })
      return answer(request, env, ctx as HostContext)
    },
  }
}
