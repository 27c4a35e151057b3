import type { Options } from '@fetchsuite/core'

/**
 * The third argument of an app's `fetch` on every host. In Hono it is `c.executionCtx`.
 *
 * @example
 * const app = handler({}, ({ reply }, env: Env, ctx: HostContext) => {
 *   ctx.waitUntil(env.visits.add(ctx.clientAddress))
 *   return reply.noContent()
 * })
 */
export interface HostContext {
  /** Keeps the host alive until work that outlasts the response has settled. A rejection is logged. */
  waitUntil(promise: Promise<unknown>): void
  /** Cloudflare's own. It does nothing on other hosts. */
  passThroughOnException(): void
  /** Cloudflare's own. It is an empty object on other hosts. */
  readonly props: unknown
  /** The client's IP address, or `undefined` when the host cannot tell. */
  readonly clientAddress: string | undefined
}

/** A function that is called as Workers calls `fetch`. */
export type FetchHandler<TEnv> = (request: Request, env: TEnv, ctx: HostContext) => Response | Promise<Response>

/**
 * What an adapter runs: a Hono instance, any other object with a `fetch` method, or that function alone.
 *
 * @example
 * const app: App<{ greeting: string }> = (_request, env) => new Response(env.greeting)
 */
export type App<TEnv> =
  FetchHandler<TEnv> | { fetch(request: Request, env: TEnv, ctx: HostContext): Response | Promise<Response> }

/**
 * The options of every adapter. Core's options, such as `logger`, apply to the failures that escape the app.
 *
 * @example
 * export default worker(app, { logger, trustProxy: true })
 */
export interface HostOptions extends Options {
  /**
   * How many proxies of your own stand in front of the host; `true` means one. Only then do `X-Forwarded-For`,
   * `X-Forwarded-Proto` and `X-Forwarded-Host` count. The default is none.
   */
  trustProxy?: boolean | number | undefined
}

/** Gives the function that answers for an app. */
export function fetchHandlerOf<TEnv>(app: App<TEnv>): FetchHandler<TEnv> {
  if (typeof app === 'function') return app
  if (typeof app?.fetch === 'function') return app.fetch.bind(app)
  throw new TypeError('The app must be a Hono instance, an object with a fetch method, or a function.')
}
