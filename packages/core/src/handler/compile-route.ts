import { type Awaitable, andThen, attempt } from '../awaitable.ts'
import { toSettings } from '../options.ts'
import { Problem } from '../problem/problem.ts'
import { ReplyBuilder } from '../reply/builder.ts'
import type { Exchange } from './exchange.ts'
import { fail, finish, refuse } from './failure.ts'
import { compileInput } from './read-input.ts'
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
  const readInput = compileInput(spec, settings)

  return (exchange) => {
    const context = { exchange, settings, startedAt: performance.now(), made: [] as Response[] }
    const input = { request: exchange.request, reply: new ReplyBuilder(context) }

    function send(result: unknown): Response {
      const own = context.made.includes(result as Response)
      // Plain JavaScript can return anything. Where responses are declared, a success must not get around their schemas.
      if (own || (result instanceof Response && !(spec.responses && result.ok)))
        return finish(context, result as Response, own)
      throw result instanceof Problem ? result : new TypeError('Return a reply, or reply.raw(response).')
    }

    return attempt(
      () =>
        andThen(readInput(exchange, input), (problem) =>
          // The adapter's types tie `TInput` to this same spec.
          problem ? refuse(context, problem) : andThen(handle(input as TInput, exchange), send),
        ),
      (error) => fail(context, error),
    )
  }
}
