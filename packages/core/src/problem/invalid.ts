import type { ProblemFields } from './document.ts'
import type { FieldError, ReportSettings } from './field-error.ts'
import { Problem } from './problem.ts'
import { type Failure, report } from './report.ts'

type Mistake = Omit<FieldError, 'in'> & Partial<Pick<FieldError, 'in'>>

/** A validation problem that is made away from its route, and takes that route's status and limit once it is there. */
export function validationProblem(failures: Failure[]): Problem {
  const problem = new Problem(400, report(failures, { limits: { maxErrors: Number.POSITIVE_INFINITY } }))
  problem.forRoute = function (this: Problem, settings: ReportSettings, request: Request): ProblemFields {
    const { status, detail, extensions } = report(failures, settings, request)
    // `with` may have given this copy a detail of its own.
    const isReworded = this.detail !== problem.detail
    return {
      ...this,
      status,
      detail: isReworded ? this.detail : detail,
      extensions: { ...this.extensions, ...extensions },
    }
  }
  return problem
}

/**
 * A validation problem with the route's own `validationStatus`, for a check that a schema cannot make. `in` is `body`
 * unless it is given.
 *
 * @example
 * if (await users.has(body.email)) throw invalid({ pointer: '#/email', code: 'taken', detail: 'is taken' })
 */
export function invalid(...errors: Mistake[]): Problem {
  if (!errors.length) throw new TypeError('Give invalid at least one error.')
  return validationProblem(errors.map(({ in: place = 'body', ...violation }) => [place, { violations: [violation] }]))
}
