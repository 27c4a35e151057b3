import { defineProblem, type ProblemConstructor } from '../problem/define-problem.ts'
import type { Problem } from '../problem/problem.ts'
import { changedSince, failedPrecondition, type Precondition } from './evaluate.ts'
import type { Validators } from './validators.ts'

/** The 412 that `checkPreconditions` throws. List it in a route's `problems`, and throw it when a write loses a race. */
export const PreconditionFailed: ProblemConstructor<'precondition-failed', 412, undefined> =
  /* @__PURE__ */ defineProblem('precondition-failed', {
    status: 412,
    title: 'Precondition Failed',
    description:
      'The resource is not in the state that the request expects. Read it again, and retry with its new ETag.',
  })

/** The 428 that `checkPreconditions` throws where a precondition is `required`. */
export const PreconditionRequired: ProblemConstructor<'precondition-required', 428, undefined> =
  /* @__PURE__ */ defineProblem('precondition-required', {
    status: 428,
    title: 'Precondition Required',
    description:
      'This write could undo a change that the client has not seen. Send the ETag that it last read in If-Match.',
  })

export function preconditionFailed(header: Precondition): Problem {
  return PreconditionFailed(
    header === 'If-None-Match'
      ? 'The resource exists in a state that If-None-Match rules out.'
      : `The resource is not in the state that ${header} expects. Read it again for its current validators.`,
  )
}

/**
 * Checks `If-Match`, `If-Unmodified-Since` and `If-None-Match` before a write, and throws 412 if one is false. With
 * `required`, it throws 428 for a request that has none. Pass `undefined` for a resource that does not exist.
 *
 * @example
 * checkPreconditions(request, { etag: user.version }, { required: true })
 */
export function checkPreconditions(
  request: Request,
  current: Validators | null | undefined,
  { required = false }: { required?: boolean } = {},
): void {
  const failed = failedPrecondition(request, current ?? undefined)
  if (failed) throw preconditionFailed(failed)
  if (required && !isGuarded(request, current ?? undefined)) {
    throw PreconditionRequired('Send If-Match with the current ETag, or If-None-Match: * to create the resource.')
  }
}

/** A header that is ignored, or an `If-None-Match` that any new state would pass, guards against no lost update. */
function isGuarded({ headers }: Request, current: Validators | undefined): boolean {
  return (
    headers.has('if-match') ||
    headers.get('if-none-match') === '*' ||
    changedSince(headers.get('if-unmodified-since'), current?.lastModified) !== undefined
  )
}
