import { forStatus } from '../http/by-status.ts'
import { ALL_SOURCES } from '../input/sources.ts'
import { outputFilter } from '../output/output-filter.ts'
import { lazyCheck } from '../planning/lazy-check.ts'
import { originOf, withOrigin } from '../reply/answer.ts'
import { checkForeign, prepareResponses } from '../reply/prepared-responses.ts'
import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import type { Exchange, RequestContext } from './exchange.ts'
import { fail, finish, refuse } from './failure.ts'
import { guardSteps } from './guard.ts'
import { inputProblem } from './input-problem.ts'
import { toSettings } from './options.ts'
import { planSteps } from './plan.ts'
import { RouteCall } from './route-call.ts'
import { sourceSteps } from './source-steps.ts'
import type { RouteSpec } from './spec.ts'

/**
 * Turns a declaration into the function that serves it: guard, read, convert, validate, `handle`, reply. That function
 * throws only what the exchange's `recover` does, and returns a promise only if something had to be waited for.
 * `route` and `handler` are built on this.
 *
 * @example
 * const serve = planRoute(spec, (input, exchange) => userHandler(input))
 * const response = await serve({ request, params: () => match.params })
 */
export function planRoute<TInput, TExchange extends Exchange>(
  spec: RouteSpec,
  handle: (input: TInput, exchange: TExchange) => unknown,
): (exchange: TExchange) => Awaitable<Response> {
  if (spec.tool && !spec.op && (spec.tool === true || !spec.tool.name))
    throw new TypeError('Give a tool a name: op, or tool.name.')
  const settings = toSettings(spec)
  const responses =
    spec.responses &&
    prepareResponses(spec.responses, (schema) =>
      lazyCheck(schema, settings, (compile) => outputFilter(schema, compile)),
    )

  // The adapter's types tie `TInput` to this same spec.
  const run = ({ failures, input, exchange }: RequestContext): unknown =>
    failures ?? handle(input as TInput, exchange as TExchange)
  const call = (context: RouteCall): unknown => context.exchange.aroundHandler?.(() => run(context)) ?? run(context)

  const checkHeaders = ({ exchange }: RouteCall, result: unknown): unknown =>
    (result instanceof Response &&
      responses &&
      forStatus(responses, result.status)?.checkHeaders?.(result, exchange.pendingHeaders?.())) ||
    result
  const declaresHeaders = Object.values(responses ?? {}).some((declared) => declared?.checkHeaders)

  const settle = (context: RouteCall, result: unknown): unknown => {
    const origin = result instanceof Response ? originOf(result) : undefined
    if (origin?.scope !== context || !origin.settle) return result
    return andThen(origin.settle(result as Response), (settled) => withOrigin(settled, { scope: context }))
  }
  const sendsFiles = Object.values(responses ?? {}).some((declared) => declared?.download)

  function send(context: RouteCall, result: unknown): Response {
    const problem = inputProblem(context)
    if (problem) return refuse(context, problem)
    // Plain JavaScript can return anything.
    if (!(result instanceof Response))
      throw result instanceof Error ? result : new TypeError('Return a reply, or reply.raw(response).')
    const own = originOf(result)?.scope === context
    return finish(context, own ? result : checkForeign(responses, result), own)
  }

  const answering = [call, ...(declaresHeaders ? [checkHeaders] : []), ...(sendsFiles ? [settle] : []), send]
  const { idempotency } = spec
  if (idempotency && typeof idempotency !== 'function') throw new TypeError('Make idempotency with idempotent().')
  const serve =
    idempotency?.(spec, settings, answering) ??
    planSteps<RouteCall, Response>(
      [...guardSteps(spec, settings), ...sourceSteps(ALL_SOURCES, spec, settings), ...answering],
      fail,
    )

  return (exchange) => serve(new RouteCall(exchange, settings, responses))
}
