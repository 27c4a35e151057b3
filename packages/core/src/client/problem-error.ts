import type { ReceivedProblem } from './read-problem.ts'

/**
 * What `readNdjson` and `readEvents` throw for a problem. It is no `Problem`, so a handler that reads another
 * service's stream does not hand that service's 401 to its own client by accident.
 *
 * @example
 * if (error instanceof ProblemError) console.error(error.problem.requestId)
 */
export class ProblemError extends Error {
  override readonly name = 'ProblemError'
  readonly problem: ReceivedProblem

  constructor(problem: ReceivedProblem) {
    super(problem.detail ?? problem.title)
    this.problem = problem
  }
}
