import type { FieldError, Options, ProblemDocument, Replied } from '@fetchsuite/core'
import { failureResponse, issuesProblem, issuesResponse } from '@fetchsuite/core/adapter'
import type { Context, ValidationTargets } from 'hono'
import { HonoExchange } from './exchange.ts'
import { OPTIONS } from './install.ts'
import { placeOf } from './place.ts'

type StandardIssues = Parameters<typeof issuesProblem>[0][number][1]
type ValidationProblem = Replied<400 | 422, ProblemDocument & { errors: FieldError[] }>

/** What Hono's validators give their hook. */
interface Validated {
  target: keyof ValidationTargets
  /** From `vValidator`. */
  issues?: Parameters<typeof issuesResponse>[1] | undefined
  /** A `ZodError` from `zValidator`, or the issues from `sValidator`. */
  error?: { issues: StandardIssues } | StandardIssues | undefined
}

/**
 * A hook that gives a route on `vValidator`, `zValidator` or `OpenAPIHono` our validation problem, in place of an answer
 * that may echo the input. On Hono 5 it follows the options given to `install`; Hono 4 does not let it see them.
 *
 * @example
 * app.post('/echo', vValidator('json', Message, problemHook), (c) => c.json(c.req.valid('json')))
 */
export function problemHook({ issues, error, target }: Validated, c: Context): ValidationProblem | undefined {
  const options = (c as { errorHandler?: { [OPTIONS]?: Options } }).errorHandler?.[OPTIONS]
  if (issues) return issuesResponse(placeOf(target), issues, new HonoExchange(c), options) as ValidationProblem
  if (!error) return undefined
  const problem = issuesProblem([[placeOf(target), 'issues' in error ? error.issues : error]])
  const response = failureResponse(problem, new HonoExchange(c), options)
  // Nothing was thrown, so there is no error for middleware to report.
  c.error = undefined
  // A problem is answered at once.
  return response as ValidationProblem
}
