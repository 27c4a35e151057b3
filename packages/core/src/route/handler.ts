import { compilePath, type PathSource } from '../read/path-pattern.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import { compileRoute } from './compile-route.ts'
import type { Exchange } from './exchange.ts'
import { type Options, withDefaults } from './options.ts'
import type { Exact, RouteInput, RouteResult, RouteSpec } from './spec.ts'

/** The arguments after the request begin with those that `params` takes. */
type RestOf<TSpec> = TSpec extends { params(request: never, ...rest: infer TRest): unknown }
  ? [...TRest, ...unknown[]]
  : unknown[]

/** The type of `handler`, and of what `configureHandler` returns. */
export type DefineHandler<TDefaults = Options> = <
  const TSpec extends RouteSpec & PathSource<never[]>,
  TRest extends RestOf<TSpec> = RestOf<TSpec>,
>(
  spec: Exact<TSpec, RouteSpec & PathSource> & PathSource<TRest>,
  handle: (input: RouteInput<TSpec, TDefaults>, ...rest: TRest) => RouteResult<TSpec>,
) => (request: Request, ...rest: TRest) => Response | Promise<Response>

function define(
  spec: RouteSpec & PathSource<unknown[]>,
  handle: (input: never, ...rest: unknown[]) => unknown,
): (request: Request, ...rest: unknown[]) => Awaitable<Response> {
  const findParams = compilePath(spec)
  const serve = compileRoute(spec, (input: never, { rest }: Exchange & { rest: unknown[] }) => handle(input, ...rest))
  return (request, ...rest) =>
    serve({
      request,
      rest,
      params: () => findParams?.(request, ...rest) ?? {},
      // Workers and our adapters call a handler as `(request, env, ctx)`.
      waitUntil: (work) => (rest[1] as Pick<Exchange, 'waitUntil'> | undefined)?.waitUntil?.(work),
    })
}

/**
 * Makes a Fetch handler, `(request, ...rest) => Response`, that needs no framework. It reads and checks what the spec
 * declares, and answers every failure with a problem.
 *
 * @example
 * export default {
 *   fetch: handler({ path: '/users/:id', param: v.object({ id: v.number() }) }, ({ param, reply }) => reply.ok(param)),
 * }
 */
export const handler = define as DefineHandler

/**
 * Returns a `handler` with these options as its defaults.
 *
 * @example
 * const handler = configureHandler({ validationStatus: 422, logger: pino() })
 */
export function configureHandler<const TDefaults extends Options>(options: TDefaults): DefineHandler<TDefaults> {
  const configured: typeof define = (spec, handle) => define(withDefaults(options, spec), handle)
  return configured as DefineHandler<TDefaults>
}
