import { alwaysAnswer } from '../host/answer.ts'
import type { App, HostOptions } from '../host/app.ts'
import { afterDiscarding, isRefusedHalfway } from '../host/discard-body.ts'
import { clientAddressOf, trustedProxies } from '../host/forwarded.ts'
import { withoutBody } from '../host/relay.ts'
import { hostContext, type WorkerContext } from './context.ts'
import { type EventHandlers, type EventName, eventHandlersOf } from './events.ts'

/** The default export of a Worker. */
export interface WorkerHandler<TEnv> {
  fetch(request: Request, env: TEnv, ctx: WorkerContext): Response | Promise<Response>
}

function finish(response: Response, request: Request): Response | Promise<Response> {
  if (request.method === 'HEAD') return withoutBody(response)
  return isRefusedHalfway(request, response) ? afterDiscarding(request, response) : response
}

/**
 * Makes an app the default export of a Cloudflare Worker. Its `scheduled`, `queue` and other handlers are kept.
 *
 * @example
 * export default worker({ fetch: app.fetch, scheduled: removeExpiredSessions })
 */
export function worker<TEnv, TApp = unknown>(
  app: App<TEnv> & EventHandlers<TEnv> & TApp,
  options?: HostOptions,
): WorkerHandler<TEnv> & Pick<TApp, keyof TApp & EventName>
export function worker<TEnv>(app: App<TEnv> & EventHandlers<TEnv>, options: HostOptions = {}): WorkerHandler<TEnv> {
  const proxies = trustedProxies(options)
  const answer = alwaysAnswer(app, options, { finish })

  return {
    ...eventHandlersOf(app),
    fetch(request, env, ctx) {
      const addressOf = () => clientAddressOf(request, request.headers.get('cf-connecting-ip'), proxies, true)
      return answer(request, env, hostContext(ctx, addressOf, options.logger))
    },
  }
}
