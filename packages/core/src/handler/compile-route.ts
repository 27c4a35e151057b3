import type { Awaitable } from '../awaitable.ts'
import { toSettings } from '../options.ts'
import type { ProblemFields } from '../problem/document.ts'
import { Problem } from '../problem/problem.ts'
import { ReplyBuilder } from '../reply/builder.ts'
import type { Exchange, RequestContext } from './exchange.ts'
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

  function send(context: RequestContext, result: unknown): Response {
    const own = !!context.made?.includes(result as Response)
    // Plain JavaScript can return anything. Where responses are declared, a success must not get around their schemas.
    const isAllowed = own || (result instanceof Response && !(spec.responses && result.ok))
    if (isAllowed) return finish(context, result as Response, own)
    throw result instanceof Problem ? result : new TypeError('Return a reply, or reply.raw(response).')
  }

  return (exchange) => {
    // Reading the clock is a call out of the engine on some runtimes.
    const context = { exchange, settings, startedAt: settings.logger && performance.now(), made: [] }
    const input = { request: exchange.request, reply: new ReplyBuilder(context) }
    const recover = (error: unknown): Response => fail(context, error)

    function respond(problem: ProblemFields | undefined): Awaitable<Response> {
      try {
        if (problem) return refuse(context, problem)
        // The adapter's types tie `TInput` to this same spec.
        const result = handle(input as TInput, exchange)
        return result instanceof Promise
          ? result.then((settled) => send(context, settled)).catch(recover)
          : send(context, result)
      } catch (error) {
        return recover(error)
      }
    }

    try {
      const reading = readInput(exchange, input)
      return reading instanceof Promise ? reading.then(respond, recover) : respond(reading)
    } catch (error) {
      return recover(error)
    }
  }
}
