import { checkOptions, failureResponse } from '@fetchsuite/core/adapter'
import { type App, fetchHandlerOf, type HostContext, type HostOptions } from './app.ts'
import { restorePublicUrl, trustedProxies } from './forwarded.ts'
import type { PendingWork } from './pending-work.ts'

type Answer = Response | Promise<Response>

/** What a host adds to the call of an app. `TConnection` is whatever else the host knows of a request. */
interface AnswerHooks<TConnection> {
  /** Counts the handlers that are still running, even those whose client has left. */
  work?: PendingWork
  /** Has the last word on every response, problems included. */
  finish(response: Response, request: Request, connection: TConnection): Answer
}

/**
 * Wraps an app so that it always gives a `Response`: whatever it throws, or returns instead, becomes a problem.
 * Every request passes through here, so a synchronous answer stays so, and any other costs one `then`.
 */
export function alwaysAnswer<TEnv, TConnection = void>(
  app: App<TEnv>,
  options: HostOptions,
  { work, finish }: AnswerHooks<TConnection>,
): (request: Request, env: TEnv, ctx: HostContext, connection: TConnection) => Answer {
  const call = fetchHandlerOf(app)
  // Each host has options of its own, so only the values are checked.
  checkOptions(options, Object.keys(options))
  const proxies = trustedProxies(options)

  const fail = (error: unknown, request: Request, connection: TConnection): Answer =>
    finish(failureResponse(error, { request }, options), request, connection)

  function send(answer: unknown, request: Request, connection: TConnection): Answer {
    try {
      if (answer instanceof Response) return finish(answer, request, connection)
      throw new TypeError('The app did not return a Response.')
    } catch (error) {
      return fail(error, request, connection)
    }
  }

  return (request, env, ctx, connection) => {
    let answer: Answer
    try {
      if (proxies) restorePublicUrl(request, proxies)
      answer = call(request, env, ctx)
    } catch (error) {
      return fail(error, request, connection)
    }
    // Not `instanceof Promise`, which misses other thenables and the promises of another realm.
    if (!(answer as Partial<Promise<Response>> | undefined)?.then) return send(answer, request, connection)

    work?.begin()
    return Promise.resolve(answer).then(
      (response) => {
        work?.end()
        return send(response, request, connection)
      },
      (error: unknown) => {
        work?.end()
        return fail(error, request, connection)
      },
    )
  }
}
