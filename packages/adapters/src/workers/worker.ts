import { alwaysAnswer } from '../host/answer.ts'
import type { App, HostContext, HostOptions } from '../host/app.ts'
import { inBackground } from '../host/background.ts'
import { discardBody, isRefusedHalfway } from '../host/discard-body.ts'
import { clientAddressOf, trustedProxies } from '../host/forwarded.ts'
import { withoutBody } from '../host/relay.ts'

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
  const answer = alwaysAnswer(app, options, { finish })

  return {
    fetch(request, env, ctx) {
      // A proxy keeps `props`, `exports` and whatever else the ctx holds, and costs less than adding to a native object.
      const context = new Proxy(ctx as HostContext, {
        has: (target, key) => key === 'clientAddress' || key in target,
        get(target, key) {
          if (key === 'clientAddress')
            return clientAddressOf(request, request.headers.get('cf-connecting-ip'), proxies, true)
          if (key === 'waitUntil')
            return (work: Promise<unknown>) => target.waitUntil(inBackground(work, options.logger))
          const member = Reflect.get(target, key)
          return typeof member === 'function' ? member.bind(target) : member
        },
      })
      return answer(request, env, context)
    },
  }
}
