import { type Payload, toResponse } from '../http/payload.ts'
import { pathOf } from '../http/url.ts'
import { type ProblemFields, problemPayload, toDocument } from '../problem/document.ts'
import { Problem } from '../problem/problem.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import type { Exchange, RequestContext } from './exchange.ts'
import { withInputErrors } from './input-problem.ts'
import { logRequest, requestIdOf } from './log.ts'
import { type Options, toSettings } from './options.ts'

/**
 * Writes a problem as this request's client is told it, and logs the request. A problem that cannot be written becomes a
 * 500 in no format but the standard one.
 */
export function tell(
  context: RequestContext,
  problem: ProblemFields & Pick<Problem, 'forRoute'>,
  error: unknown,
): Payload & { body: string } {
  const { exchange, settings } = context
  const { errorFormat } = settings
  try {
    const fields = problem.forRoute?.(settings, exchange.request) ?? problem
    const document = toDocument(fields, pathOf(exchange.request.url), settings.problemBaseUrl)
    if (fields.status >= 500) document.requestId = requestIdOf(exchange)
    const body = errorFormat ? errorFormat.write(document, error) : document
    const written = problemPayload(fields, body, errorFormat?.mediaType)
    logRequest(context, fields.status, document.type, error)
    return written
  } catch (unwritable) {
    return tell({ ...context, settings: { ...settings, errorFormat: undefined } }, new Problem(500), unwritable)
  }
}

/** The problem that a thrown value is, or that the app's `mapError` makes of it. */
export function knownProblem({ settings, exchange }: RequestContext, error: unknown): Problem | undefined {
  if (exchange.mapped?.has(error)) return exchange.mapped.get(error)
  const known = error instanceof Problem ? error : settings.mapError?.(error, exchange.request)
  return known instanceof Problem ? known : undefined
}

/** All that may be said of any other thrown value. */
export function silentProblem(request: Request): Problem {
  // 499 is nginx's status for a client that left. Nobody receives it, but it keeps the log line from being an error.
  return new Problem(request.signal.aborted ? 499 : 500)
}

/** Logs a response, and hands it to the framework. */
export function finish(context: RequestContext, response: Response, own: boolean): Response {
  logRequest(context, response.status)
  return context.exchange.finish?.(response, own) ?? response
}

/** Answers with a problem. */
export function refuse(context: RequestContext, problem: ProblemFields, error?: unknown): Response {
  const { exchange } = context
  // Code that threw may have told the framework of another body, such as its length. Only `finish` leaves that out.
  const response = toResponse(tell(context, problem, error), error ? undefined : exchange)
  return exchange.finish?.(response, true) ?? response
}

/** Answers for whatever was thrown. */
export function fail(context: RequestContext, error: unknown): Awaitable<Response> {
  const { exchange } = context
  const answer = (problem = silentProblem(exchange.request)): Response => refuse(context, problem, error)
  try {
    const translated = exchange.translate?.(error)
    if (translated instanceof Response) return finish(context, translated, false)
    const known = knownProblem(context, withInputErrors(context, error)) ?? translated
    if (known) return answer(known)
  } catch (unmapped) {
    return refuse(context, new Problem(500), unmapped)
  }
  return exchange.recover?.(error, answer) ?? answer()
}

/**
 * Answers for a value thrown outside a route, and logs it: a `Problem` as it is, anything else as a silent 500.
 *
 * @example
 * try { return await app(request) } catch (error) { return failureResponse(error, { request }, options) }
 */
export function failureResponse(
  error: unknown,
  exchange: Exchange & Required<Pick<Exchange, 'recover'>>,
  options?: Options,
): Awaitable<Response>
/** Only an exchange's own `recover` can make it wait. */
export function failureResponse(error: unknown, exchange: Exchange, options?: Options): Response
export function failureResponse(error: unknown, exchange: Exchange, options?: Options): Awaitable<Response> {
  return fail({ exchange, settings: toSettings(options) }, error)
}
