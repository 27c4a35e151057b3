import { type Options, type Settings, toSettings } from '../options.ts'
import { type ProblemDocument, type ProblemFields, toDocument, toResponse } from '../problem/document.ts'
import { Problem } from '../problem/problem.ts'
import { pathOf } from '../read/url.ts'
import type { Exchange } from './exchange.ts'
import { logRequest, requestIdOf } from './log.ts'

/** A problem as it is told to this request's client. */
export function documentFor(fields: ProblemFields, exchange: Exchange, settings: Settings): ProblemDocument {
  const document = toDocument(fields, pathOf(exchange.request.url), settings.problemBaseUrl)
  if (fields.status >= 500) document.requestId = requestIdOf(exchange)
  return document
}

/** What may be said of a thrown value: a problem as it is, and nothing of anything else. */
export function toProblem(error: unknown, request: Request): Problem {
  if (error instanceof Problem) return error
  const { signal } = request
  const isAbort = signal.aborted && (error === signal.reason || (error as Partial<Error> | null)?.name === 'AbortError')
  // nginx's status for a client that left. Nobody receives it, but it keeps the log line from being an error.
  return isAbort ? new Problem(499, { title: 'Client Closed Request' }) : new Problem(500)
}

/** Answers with a problem, and logs it. */
export function refuse(
  fields: ProblemFields,
  exchange: Exchange,
  settings: Settings,
  startedAt?: number,
  error?: unknown,
): Response {
  const document = documentFor(fields, exchange, settings)
  const response = toResponse(document, fields.headers)
  logRequest(exchange, settings, { status: fields.status, startedAt, problemType: document.type, error })
  return exchange.finish?.(response, true) ?? response
}

/** Answers for whatever was thrown. */
export function fail(error: unknown, exchange: Exchange, settings: Settings, startedAt?: number): Response {
  const translated = exchange.translate?.(error) ?? error
  if (translated !== error && translated instanceof Response) {
    logRequest(exchange, settings, { status: translated.status, startedAt })
    return exchange.finish?.(translated, false) ?? translated
  }
  try {
    return refuse(toProblem(translated, exchange.request), exchange, settings, startedAt, error)
  } catch (unwritable) {
    return refuse(new Problem(500), exchange, settings, startedAt, unwritable)
  }
}

/**
 * Answers for a value thrown outside a route, and logs it: a `Problem` as it is, anything else as a silent 500.
 *
 * @example
 * try { return await app(request) } catch (error) { return failureResponse(error, { request }, options) }
 */
export function failureResponse(error: unknown, exchange: Exchange, options?: Options): Response {
  return fail(error, exchange, toSettings(options))
}
