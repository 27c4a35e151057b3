import { Problem } from './problem.ts'

/**
 * A 400 problem.
 *
 * @example
 * throw badRequest('The end must come after the start.')
 */
export function badRequest(detail?: string): Problem {
  return new Problem(400, { detail })
}

/**
 * A 401 problem.
 *
 * @example
 * throw unauthorized('Sign in first.').with({ headers: { 'WWW-Authenticate': 'Bearer realm="api"' } })
 */
export function unauthorized(detail?: string): Problem {
  return new Problem(401, { detail })
}

/**
 * A 403 problem.
 *
 * @example
 * throw forbidden('Only an admin can remove a team.')
 */
export function forbidden(detail?: string): Problem {
  return new Problem(403, { detail })
}

/**
 * A 404 problem.
 *
 * @example
 * throw notFound('No team has this id.')
 */
export function notFound(detail?: string): Problem {
  return new Problem(404, { detail })
}

/**
 * A 409 problem.
 *
 * @example
 * throw conflict('The order has already shipped.')
 */
export function conflict(detail?: string): Problem {
  return new Problem(409, { detail })
}
