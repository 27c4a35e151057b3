import { PreconditionFailed, PreconditionRequired } from '../conditional/check-preconditions.ts'
import { MALFORMED_REQUEST, VALIDATION_ERROR } from '../problem/built-in.ts'
import type { ProblemKind } from '../problem/define-problem.ts'
import type { RouteSpec } from '../route/spec.ts'
import { guardsInUse } from './access.ts'

export const MALFORMED_KIND: ProblemKind = {
  ...MALFORMED_REQUEST,
  description:
    'The request could not be read: its body is empty, cut short, nested too deeply, or not what its Content-Type says, or it has too many fields. The detail names the cause.',
  extensions: undefined,
}

export function validationKind(status: number = VALIDATION_ERROR.status): ProblemKind {
  const description =
    'Some values in the request break a rule. Each entry of errors gives the part of the request (in), the field (pointer), the rule (code) and what it asks for (detail). Mend them and send the request again.'
  return { ...VALIDATION_ERROR, status, description, extensions: undefined }
}

/**
 * Every kind of problem that these routes declare, and the built-in ones, once for each slug and status. It is what a
 * page at a problem's `type` URL is written from.
 *
 * @example
 * const kind = problemKinds(specs).find(({ slug }) => slug === 'email-taken')
 */
export function problemKinds(specs: readonly RouteSpec[]): ProblemKind[] {
  const validations = (specs.length ? specs : [{}]).map((spec: RouteSpec) => validationKind(spec.validationStatus))
  const declared = specs
    .flatMap((spec): RouteSpec[] => [spec, spec.idempotency ?? {}, ...guardsInUse(spec).map((guard) => guard.spec)])
    .flatMap(({ problems = [] }) => problems)
  const kinds = [...declared, ...validations, MALFORMED_KIND, PreconditionFailed, PreconditionRequired]
  return kinds.filter(
    (kind, index) => index === kinds.findIndex(({ slug, status }) => slug === kind.slug && status === kind.status),
  )
}
