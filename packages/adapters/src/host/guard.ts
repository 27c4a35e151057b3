import { failureResponse } from '@fetchsuite/core/adapter'
import { type App, type FetchHandler, fetchHandlerOf, type HostContext, type HostOptions } from './app.ts'
import { restorePublicUrl, trustedProxies } from './forwarded.ts'
import type { PendingWork } from './pending-work.ts'

/** What a host adds to the call of an app. */
export interface GuardHooks {
  /** Counts the handlers that are still running, even those whose client has left. */
  work?: PendingWork
  /** Has the last word on every response, problems included. */
  finish(response: Response, request: Request, ctx: HostContext): Response
}

/**
 * Wraps an app so that it always gives a `Response`: whatever it throws, or returns instead, becomes a problem.
 * Every request passes through here, so a synchronous answer stays so, and any other costs one `then`.
 */
export function guard<TEnv>(app: App<TEnv>, options: HostOptions, { work, finish }: GuardHooks): FetchHandler<TEnv> {
  const call = fetchHandlerOf(app)
  const proxies = trustedProxies(options)
  const fail = (error: unknown, request: Request): Response => failureResponse(error, { request }, options)

  return (request, env, ctx) => {
    let answer: Response | Promise<Response>
    try {
      if (proxies > 0) restorePublicUrl(request, proxies)
      answer = call(request, env, ctx)
      if (answer instanceof Response) return finish(answer, request, ctx)
    } catch (error) {
      return finish(fail(error, request), request, ctx)
    }

    work?.begin()
    return Promise.resolve(answer).then(
      (response) => {
        work?.end()
        try {
          if (!(response instanceof Response)) throw new TypeError('The app did not return a Response.')
          return finish(response, request, ctx)
        } catch (error) {
          return finish(fail(error, request), request, ctx)
        }
      },
      (error: unknown) => {
        work?.end()
        return finish(fail(error, request), request, ctx)
      },
    )
  }
}
