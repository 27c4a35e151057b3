import { defineProblem, errorFormat, type Problem } from '@fetchsuite/core'
import * as v from 'valibot'
import { DuplicateError } from './store/users.ts'

/** RealWorld files each message under what it is about. */
const extensions = v.object({ subject: v.string() })

export const Unauthorized = defineProblem('unauthorized', { status: 401, title: 'Not signed in', extensions })
export const Forbidden = defineProblem('forbidden', { status: 403, title: 'Only its author may do this', extensions })
export const NotFound = defineProblem('not-found', { status: 404, title: 'Not found', extensions })
export const Taken = defineProblem('taken', { status: 409, title: 'The name or email is taken', extensions })

export const unauthorized = (subject: string, detail: string): Problem =>
  Unauthorized(detail, { extensions: { subject }, headers: { 'WWW-Authenticate': 'Token' } })

export const forbidden = (subject: string): Problem => Forbidden('forbidden', { extensions: { subject } })

export const notFound = (subject: string): Problem => NotFound('not found', { extensions: { subject } })

export function mapError(error: unknown): Problem | undefined {
  if (!(error instanceof DuplicateError)) return undefined
  return Taken('has already been taken', { extensions: { subject: error.field } })
}

const Errors = v.pipe(v.object({ errors: v.record(v.string(), v.array(v.string())) }), v.title('Errors'))

/** `#/article/tagList/0` is about `tagList`. */
function fieldOf(pointer: string): string | undefined {
  return pointer.split('/').findLast((segment) => /^[a-z]/i.test(segment))
}

/** Every failure as `{ "errors": { "email": ["can't be blank"] } }`. */
export const realWorldErrors = errorFormat(Errors, ({ errors, subject = 'request', detail, title }) => {
  if (!errors) return { errors: { [`${subject}`]: [detail ?? title] } }
  const byField = Map.groupBy(errors, (error) => fieldOf(error.pointer) ?? error.in)
  return { errors: Object.fromEntries([...byField].map(([field, own]) => [field, own.map((error) => error.detail)])) }
})
