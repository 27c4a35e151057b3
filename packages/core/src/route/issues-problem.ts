import type { StandardSchemaV1 } from '@standard-schema/spec'
import { foreignViolation } from '../libraries/foreign-violation.ts'
import type { Place } from '../problem/field-error.ts'
import { validationProblem } from '../problem/invalid.ts'
import type { Problem } from '../problem/problem.ts'

/**
 * The validation problem for the issues of Standard Schemas that were run elsewhere. It quotes no input.
 *
 * @example
 * const { issues } = await Search['~standard'].validate(query)
 * if (issues) throw issuesProblem([['query', issues]])
 */
export function issuesProblem(parts: [place: Place, issues: readonly StandardSchemaV1.Issue[]][]): Problem {
  return validationProblem(
    parts.map(([place, issues]) => [place, { violations: Array.from(issues, foreignViolation) }]),
  )
}
