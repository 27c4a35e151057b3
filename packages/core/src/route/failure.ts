import { addHeaders } from '../http/header-list.ts'
import { type Payload, toResponse } from '../http/payload.ts'
import { pathOf } from '../http/url.ts'
import { type ProblemFields, problemPayload, toDocument } from '../problem/document.ts'
import { formatFor } from '../problem/error-format.ts'
import { Problem } from '../problem/problem.ts'
import { withOrigin } from '../reply/answer.ts'
import { checkForeign, hasBodyFor } from '../reply/prepared-responses.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import type { Exchange, RequestContext } from './exchange.ts'
import { withInputErrors } from './input-problem.ts'
import { logRequest, requestIdOf } from './log.ts'
import { observeAnswer } from './observe.ts'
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
  try {
    const fields = problem.forRoute?.(settings, exchange.request) ?? problem
    const document = toDocument(fields, pathOf(exchange.request.url), settings.problemBaseUrl)
    if (fields.status >= 500) document.requestId = requestIdOf(exchange)
    const errorFormat = formatFor(settings.errorFormat, fields.status)
    const body = errorFormat ? errorFormat.write(document, error) : document
    const written = problemPayload(fields, body, errorFormat?.mediaType)
    if (fields.status === 401 && exchange.challenge)
      written.headers = addHeaders([['www-authenticate', exchange.challenge]], written.headers)
    logRequest(context, fields.status, document.type, error)
    observeAnswer(context, fields.status, document.type, error)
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

/** Hands a response to the framework. It is `own` if it was made for this request alone. */
function handOver({ exchange }: RequestContext, given: Response, own: boolean): Response {
  // Nothing may be added to a WebSocket handshake.
  const amended = exchange.amend && given.status !== 101 ? exchange.amend(given, own) : undefined
  return exchange.finish?.(amended ?? given, own || !!amended) ?? amended ?? given
}

/** Answers with a response. */
export function finish(context: RequestContext, response: Response, own: boolean): Response {
  logRequest(context, response.status)
  observeAnswer(context, response.status)
  return handOver(context, response, own)
}

/** Answers with a problem. */
export function refuse(context: RequestContext, problem: ProblemFields, error?: unknown): Response {
  // Code that threw may have told the framework of another body, such as its length. Only `finish` leaves that out.
  const response = toResponse(tell(context, problem, error), error ? undefined : context.exchange)
  return handOver(context, withOrigin(response, { isProblem: true }), true)
}

/** Answers for whatever was thrown. */
export function fail(context: RequestContext, error: unknown): Awaitable<Response> {
  const { exchange } = context
  const answer = (problem = silentProblem(exchange.request)): Response => refuse(context, problem, error)
  try {
    const translated = exchange.translate?.(error)
    if (translated instanceof Response) return finish(context, checkForeign(context.responses, translated), false)
    const known = knownProblem(context, withInputErrors(context, error)) ?? translated
    if (known) return answer(known)
  } catch (unmapped) {
    return refuse(context, new Problem(500), unmapped)
  }
  const seen = (status: number, problemType?: string): void => observeAnswer(context, status, problemType, error)
  // The framework's error may carry a response, whose members would get around the schema of its status.
  const answerForeign = (problem?: Problem): Response =>
    problem && hasBodyFor(context.responses, problem.status)
      ? refuse(context, { ...problem, extensions: undefined }, error)
      : answer(problem)
  return exchange.recover?.(error, answerForeign, context.settings.observe && seen) ?? answer()
}

/** The context of a request that no route answers. It is timed from here. */
export function outsideRoute(exchange: Exchange, options: Options | undefined): RequestContext {
  return { exchange, settings: toSettings(options), startedAt: options?.observe && performance.now() }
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
  return fail(outsideRoute(exchange, options), error)
}
