import { type Awaitable, andThen } from '../awaitable.ts'
import { toSettings } from '../options.ts'
import { Problem } from '../problem/problem.ts'
import { ReplyBuilder } from '../reply/builder.ts'
import { isSchema } from '../validate/schema.ts'
import type { Exchange } from './exchange.ts'
import { fail, refuse } from './failure.ts'
import { logRequest } from './log.ts'
import { compileInput, type Values } from './read-input.ts'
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
  const { responses } = spec
  for (const [status, declared] of Object.entries(responses ?? {})) {
    if (!/^[2-5]\d\d$/.test(status) || !(declared === null || isSchema(declared) || isSchema(declared?.schema))) {
      throw new TypeError('Write responses like { 200: schema, 204: null }.')
    }
  }

  return (exchange) => {
    const startedAt = performance.now()
    const made: Response[] = []
    const reply = new ReplyBuilder({ exchange, settings, responses, made })
    const input: Values & Record<string, unknown> = { request: exchange.request, reply }

    function send(result: unknown): Response {
      const response = result as Response
      const own = made.includes(response)
      if (!own) checkForeign(result, !!responses)
      const finished = exchange.finish?.(response, own) ?? response
      if (settings.logger || response.status >= 500)
        logRequest(exchange, settings, { status: response.status, startedAt })
      return finished
    }

    try {
      const response = andThen(readInput(exchange, input), (errors) =>
        // The adapter's types tie `TInput` to this same spec.
        errors
          ? refuse(errors.toProblem(), exchange, settings, startedAt)
          : andThen(handle(input as TInput, exchange), send),
      )
      return response instanceof Promise
        ? response.catch((error) => fail(error, exchange, settings, startedAt))
        : response
    } catch (error) {
      return fail(error, exchange, settings, startedAt)
    }
  }
}

/** Plain JavaScript can return anything. Where responses are declared, a success must not get around their schemas. */
function checkForeign(result: unknown, isDeclared: boolean): void {
  if (result instanceof Problem) throw result
  if (!(result instanceof Response) || (isDeclared && result.ok)) {
    throw new TypeError('Return what reply makes, or reply.raw(response).')
  }
}
