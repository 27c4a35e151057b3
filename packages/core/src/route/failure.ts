import { pathOf } from '../http/url.ts'
import { type ProblemDocument, type ProblemFields, toDocument, toResponse } from '../problem/document.ts'
import { Problem } from '../problem/problem.ts'
import type { Exchange, RequestContext } from './exchange.ts'
import { withInputErrors } from './input-problem.ts'
import { logRequest, requestIdOf } from './log.ts'
import { type Options, toSettings } from './options.ts'

/** A problem as it is told to this request's client. */
export function documentFor({ exchange, settings }: RequestContext, fields: ProblemFields): ProblemDocument {
  const document = toDocument(fields, pathOf(exchange.request.url), settings.problemBaseUrl)
  if (fields.status >= 500) document.requestId = requestIdOf(exchange)
  return document
}

/** What may be said of a thrown value: a problem as it is, and nothing of anything else. */
export function toProblem(error: unknown, request: Request): Problem {
  // 499 is nginx's status for a client that left. Nobody receives it, but it keeps the log line from being an error.
  return error instanceof Problem ? error : new Problem(request.signal.aborted ? 499 : 500)
}

/** Logs a response, and hands it to the framework. */
export function finish(
  context: RequestContext,
  response: Response,
  own: boolean,
  problemType?: string,
  error?: unknown,
): Response {
  logRequest(context, response.status, problemType, error)
  return context.exchange.finish?.(response, own) ?? response
}

/** Answers with a problem. */
export function refuse(context: RequestContext, fields: ProblemFields, error?: unknown): Response {
  const document = documentFor(context, fields)
  return finish(context, toResponse(document, fields.headers), true, document.type, error)
}

/** Answers for whatever was thrown. */
export function fail(context: RequestContext, error: unknown): Response {
  const { exchange } = context
  try {
    const translated = exchange.translate?.(error)
    if (translated instanceof Response) return finish(context, translated, false)
    return refuse(context, toProblem(translated ?? withInputErrors(context, error), exchange.request), error)
  } catch (unwritable) {
    return refuse(context, new Problem(500), unwritable)
  }
}

/**
 * Answers for a value thrown outside a route, and logs it: a `Problem` as it is, anything else as a silent 500.
 *
 * @example
 * try { return await app(request) } catch (error) { return failureResponse(error, { request }, options) }
 */
export function failureResponse(error: unknown, exchange: Exchange, options?: Options): Response {
  return fail({ exchange, settings: toSettings(options) }, error)
}
