import { HonoBase } from 'hono/hono-base'
import { HonoRequest } from 'hono/request'
import { routePath } from 'hono/route'
import { type Answer, HonoExchange, NOTES } from './exchange.ts'
import { isHttpException } from './http-exception.ts'

/** Hono 5 has this on a context. On an app, it is private in the types. */
interface WithErrorHandler {
  errorHandler?: unknown
}

/**
 * Makes an error answer for itself where the app has no `onError`: Hono's own handler calls `getResponse` if there is
 * one. An error may be shared between requests, so the member is taken off again, and one that is in use is left alone.
 */
function withResponse(thrown: unknown, getResponse: () => Response): Error {
  // Hono 4 catches nothing but an `Error`. Hono 5 wraps other values like this.
  const error =
    thrown instanceof Error ? thrown : new Error(typeof thrown === 'string' ? thrown : '', { cause: thrown })
  const carrier = 'getResponse' in error || !Object.isExtensible(error) ? Object.create(error) : error
  setTimeout(() => delete carrier.getResponse)
  return Object.defineProperty(carrier, 'getResponse', { value: getResponse, configurable: true })
}

/** The exchange of a `route`, which is one handler among others, where that of `install` has the last word. */
export class RouteExchange extends HonoExchange {
  #isHandedOn = false

  /** `routePath` reads a private symbol, and would throw for the context of another copy of Hono. */
  pattern(): string | undefined {
    return this.c.req instanceof HonoRequest ? routePath(this.c) : undefined
  }

  isLogged(): boolean {
    return !!this.c[NOTES]?.isLogged
  }

  /** What is no problem goes to the app's `onError`, as from any handler. */
  override recover(error: unknown, answer: Answer): Response | Promise<Response> {
    if (isHttpException(error)) return super.recover(error, answer)
    const { c } = this
    // Hono 4 does not show a route the app's handler, and another copy of Hono has a default that this one cannot know.
    const onError = c.req instanceof HonoRequest && (c as WithErrorHandler).errorHandler
    if (c.finalized || onError === (new HonoBase() as object as WithErrorHandler).errorHandler) return answer()
    this.#isHandedOn = true
    this.note({ answer })
    throw onError ? error : withResponse(error, answer)
  }

  override finish(response: Response, own: boolean): Response {
    // Once a request is answered, as by `timeout()`, Hono passes over what a handler returns.
    return this.#isHandedOn || this.c.finalized ? response : super.finish(response, own)
  }
}
