import type { ProblemKind } from '../problem/define-problem.ts'
import { TYPE_PREFIX } from '../problem/document.ts'
import { Problem, type ProblemInit } from '../problem/problem.ts'

/** The kinds of problem that a route with `idempotency` adds, for the document and the client's types. */
export const KINDS = {
  invalid: {
    slug: 'idempotency-key-invalid',
    status: 400,
    title: 'Idempotency-Key is missing or not valid',
    description:
      'Send one Idempotency-Key of 1 to 255 characters, bare or in double quotes. Make a new UUID for each action, and repeat it in every retry of that action.',
    extensions: undefined,
  },
  running: {
    slug: 'idempotency-key-in-use',
    status: 409,
    title: 'A request with this Idempotency-Key is still running',
    description: 'Wait for the seconds in Retry-After, and send the same request with the same key.',
    extensions: undefined,
  },
  notKept: {
    slug: 'idempotency-answer-not-kept',
    status: 410,
    title: 'The answer to this Idempotency-Key was not kept',
    description:
      'The first request with this key was carried out, but its answer was too large to store. Look up the result: a new key would carry it out again.',
    extensions: undefined,
  },
  reused: {
    slug: 'idempotency-key-reused',
    status: 422,
    title: 'Idempotency-Key was used for another request',
    description: 'The key came with another path, query or body before. Use a new key for a new request.',
    extensions: undefined,
  },
  unavailable: {
    slug: 'idempotency-unavailable',
    status: 503,
    title: 'Idempotency keys cannot be checked now',
    description:
      'This request was not carried out. Wait for the seconds in Retry-After, and send it with the same key.',
    extensions: undefined,
  },
} as const

export function problemOf({ slug, status, title }: ProblemKind, detail: string, init?: ProblemInit): Problem {
  return new Problem(status, { ...init, type: TYPE_PREFIX + slug, title, detail })
}

export const RETRY_SOON = { 'retry-after': '1' }

export const unavailable = (cause: unknown): Problem =>
  problemOf(KINDS.unavailable, 'This request was not carried out.', { headers: RETRY_SOON, cause })
