import { statusPhrase } from '../http/status-phrase.ts'
import type { ProblemDocument } from '../problem/document.ts'
import type { FieldError } from '../problem/field-error.ts'

/**
 * A problem from any server. Members that this type does not name are its extensions.
 *
 * @example
 * const retryAt = typeof problem.retryAt === 'string' ? new Date(problem.retryAt) : undefined
 */
export interface ReceivedProblem extends Omit<ProblemDocument, 'errors'> {
  /** Other servers write these as RFC 9457's own example does, with no `in` or `code`. */
  errors?: (Pick<FieldError, 'pointer' | 'detail'> & Partial<FieldError>)[]
  [extension: string]: unknown
}

/** What is read of a `Response`. That of Hono's client is another type, with these same members. */
export type ResponseLike = Pick<Response, 'status' | 'statusText' | 'headers' | 'body'> & { json(): Promise<unknown> }

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value)
}

/** RFC 9457 section 3.1: a member of the wrong type is ignored, as if it were not there. */
function toReceivedProblem(sent: unknown, status: number, statusText = ''): ReceivedProblem {
  const title = status >= 400 ? statusPhrase(status) : statusText || `Status ${status}`
  const { errors, truncated, ...members } = isObject(sent) ? sent : {}
  for (const name of ['type', 'title', 'detail', 'instance', 'requestId']) {
    if (typeof members[name] !== 'string') delete members[name]
  }
  const problem: ReceivedProblem = { type: 'about:blank', title, ...members, status }
  if (truncated === true) problem.truncated = true
  if (Array.isArray(errors)) {
    problem.errors = errors.filter((error) => typeof error?.pointer === 'string' && typeof error.detail === 'string')
  }
  return problem
}

/** A problem that ended a stream. The response's status was sent before it, so its own one counts. */
export function toStreamProblem(sent: unknown): ReceivedProblem {
  return toReceivedProblem(sent, isObject(sent) && typeof sent.status === 'number' ? sent.status : 500)
}

/**
 * Reads the problem in a response, and never rejects. An answer that holds none, such as a proxy's error page, gives
 * `about:blank` with the status phrase. `status` is always the HTTP status, and `type` is left as it was sent.
 *
 * @example
 * if (!response.ok) showError((await readProblem(response)).title)
 */
export async function readProblem(response: ResponseLike): Promise<ReceivedProblem> {
  const isJson = /^application\/(?:[^;]+\+)?json\s*(?:;|$)/i.test(response.headers.get('content-type') ?? '')
  const sent = isJson ? await response.json().catch(() => undefined) : undefined
  return toReceivedProblem(sent, response.status, response.statusText)
}
