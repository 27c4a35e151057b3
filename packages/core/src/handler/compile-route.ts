import type { Awaitable } from '../awaitable.ts'
import { toSettings } from '../options.ts'
import { Problem } from '../problem/problem.ts'
import { ReplyBuilder } from '../reply/builder.ts'
import { isSchema } from '../validate/schema.ts'
import type { Exchange, RequestContext } from './exchange.ts'
import { fail, finish, refuse } from './failure.ts'
import { inputProblem } from './input-problem.ts'
import { compilePlan } from './plan.ts'
import { allSources } from './sources.ts'
import type { RouteSpec } from './spec.ts'

/**
 * Compiles a declaration into the function that serves it: read, convert, validate, `handle`, reply. That function
 * never throws, and returns a promise only if something had to be waited for. `route` and `handler` are built on this.
 *
 * @example
 * const serve = compileRoute(spec, (input, exchange) => userHandler(input))
 * const response = await serve({ request, params: () => match.params })
 */
export function compileRoute<TInput, TExchange extends Exchange>(
  spec: RouteSpec,
  handle: (input: TInput, exchange: TExchange) => unknown,
): (exchange: TExchange) => Awaitable<Response> {
  const settings = toSettings(spec)
  for (const [status, declared] of Object.entries(spec.responses ?? {})) {
    if (declared !== null && !isSchema((declared as { schema?: unknown } | undefined)?.schema ?? declared))
      throw new TypeError(`Give responses.${status} a schema, or null.`)
  }

  // The adapter's types tie `TInput` to this same spec.
  const call = ({ failures, input, exchange }: RequestContext): unknown =>
    failures ?? handle(input as TInput, exchange as TExchange)

  function send(context: RequestContext, result: unknown): Response {
    const problem = inputProblem(context)
    if (problem) return refuse(context, problem)
    const own = !!context.made?.includes(result as Response)
    // Plain JavaScript can return anything. Where responses are declared, a success must not get around their schemas.
    const isAllowed = own || (result instanceof Response && !(spec.responses && result.ok))
    if (isAllowed) return finish(context, result as Response, own)
    throw result instanceof Problem ? result : new TypeError('Return a reply, or reply.raw(response).')
  }

  const serve = compilePlan([...allSources(spec, settings.limits), call, send], fail)

  return (exchange) => {
    const context: RequestContext = {
      exchange,
      settings,
      // Reading the clock is a call out of the engine on some runtimes.
      startedAt: settings.logger && performance.now(),
      made: [],
      // A member that is added later costs an allocation.
      input: undefined,
      failures: undefined,
      upload: undefined,
    }
    context.input = { request: exchange.request, reply: new ReplyBuilder(context) }
    return serve(context)
  }
}
