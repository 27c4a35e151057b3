import type { Options, RouteInput, RouteSpec } from '@fetchsuite/core'
import { compileRoute, type Exact, type RouteResponses, type RouteResult, withDefaults } from '@fetchsuite/core/adapter'
import type { Context, Env } from 'hono'
import { matchedRoutes } from 'hono/route'
import type { ClientInput } from './client-input.ts'
import { HonoExchange } from './exchange.ts'
import { SPEC } from './route-spec.ts'

/**
 * The type of `route`, and of what `configureRoute` returns.
 *
 * @example
 * export const route: DefineRoute<Env> = configureRoute<Env>({ logger })
 */
export type DefineRoute<TBaseEnv extends Env = Env, TDefaults = Options> = <
  const TSpec extends RouteSpec,
  TResult extends RouteResult<TSpec>,
  TEnv extends Env = TBaseEnv,
  TPath extends string = string,
>(
  spec: Exact<TSpec, RouteSpec>,
  handle: (input: RouteInput<TSpec, TDefaults>, c: Context<Env extends TBaseEnv ? TEnv : TBaseEnv, TPath>) => TResult,
) => RouteHandler<TEnv, TPath, ClientInput<TSpec>, RouteResponses<TSpec, TDefaults, TResult>>

/**
 * A Hono handler that tells `hc` its input and its answers.
 *
 * @example
 * const ping: RouteHandler<Env, string, object, Response> = route({}, ({ reply }) => reply.ok('pong'))
 */
export type RouteHandler<TEnv extends Env, TPath extends string, TInput extends object, TResponse> = (
  c: Context<TEnv, TPath, { in: TInput }>,
) => TResponse | Promise<TResponse>

function define(
  spec: RouteSpec,
  handle: (input: never, c: Context) => unknown,
): (c: Context) => Response | Promise<Response> {
  const serve = compileRoute(spec, (input: never, exchange: HonoExchange) => handle(input, exchange.c))
  // With no middleware and a handler that does not take `c`, nobody can set a header on it or read its body cache.
  const isAlone = (c: Context): boolean => {
    const matched = matchedRoutes(c)
    return matched.length === 1 && matched[0]?.handler === handler
  }
  const takesContext = handle.length !== 1
  const handler = (c: Context): Response | Promise<Response> => serve(new HonoExchange(c, !takesContext && isAlone(c)))
  return Object.assign(handler, { [SPEC]: spec })
}

/**
 * Makes a Hono handler that reads and checks what the spec declares, and answers every failure with a problem.
 *
 * @example
 * app.post('/users', route({ body: jsonBody(NewUser), responses: { 201: User } }, async ({ body, reply }, c) =>
 *   reply.created(await addUser(c.env.DB, body)),
 * ))
 */
export const route = define as DefineRoute

type Configure<TWire> = <TEnv extends Env = Env>(options: Options & TWire) => DefineRoute<TEnv, TWire>

/**
 * TypeScript infers all type arguments or none, so naming `TEnv` would hide the options that `hc` has to know of. Each
 * combination of those has a signature of its own instead.
 */
type ConfigureRoute = Configure<{ envelope: 'none'; validationStatus: 422 }> &
  Configure<{ envelope: 'status'; validationStatus: 422 }> &
  Configure<{ envelope: 'none' }> &
  Configure<{ envelope: 'status' }> &
  Configure<{ validationStatus: 422 }> &
  (<TEnv extends Env = Env>(options?: Options) => DefineRoute<TEnv>)

/**
 * Returns a `route` with these options as its defaults, and with `c` typed by `TEnv`.
 *
 * @example
 * const route = configureRoute<{ Bindings: { DB: D1Database } }>({ validationStatus: 422 })
 */
export const configureRoute = ((options: Options = {}): typeof define =>
  (spec, handle) =>
    define(withDefaults(options, spec), handle)) as ConfigureRoute
