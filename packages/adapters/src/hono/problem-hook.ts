import type { FieldError, Options, ProblemDocument, Replied } from '@fetchsuite/core'
import { issuesResponse } from '@fetchsuite/core/adapter'
import type { Context, ValidationTargets } from 'hono'
import { HonoExchange } from './exchange.ts'
import { OPTIONS } from './install.ts'
import { placeOf } from './place.ts'

type Issues = Parameters<typeof issuesResponse>[1]
type ValidationProblem = Replied<400 | 422, ProblemDocument & { errors: FieldError[] }>

/**
 * A hook that gives a `vValidator` route our validation problem, in place of an answer that echoes the input.
 * On Hono 5 it follows the options given to `install`; Hono 4 does not let it see them.
 *
 * @example
 * app.post('/echo', vValidator('json', Message, problemHook), (c) => c.json(c.req.valid('json')))
 */
export function problemHook(
  { issues, target }: { issues?: Issues | undefined; target: keyof ValidationTargets },
  c: Context,
): ValidationProblem | undefined {
  if (!issues) return undefined
  const options = (c as { errorHandler?: { [OPTIONS]?: Options } }).errorHandler?.[OPTIONS]
  return issuesResponse(placeOf(target), issues, new HonoExchange(c), options) as ValidationProblem
}
