import type { FieldError } from '../problem/field-error.ts'
import type { ReceivedProblem } from './read-problem.ts'

/** RFC 6901 section 6: only the fragment form is percent-encoded. */
function withoutFragmentEncoding(pointer: string): string {
  try {
    return pointer.startsWith('#') ? decodeURIComponent(pointer) : pointer
  } catch {
    return pointer
  }
}

function fieldNameOf(pointer: string): string {
  const segments = withoutFragmentEncoding(pointer)
    .replace(/^#?\/?/, '')
    .split('/')
  const [first = '', ...rest] = segments.map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'))
  return first + rest.map((key) => (/^\d*$|[.[]/.test(key) ? `[${key}]` : `.${key}`)).join('')
}

/**
 * A problem's errors by form field name, such as `email`, `address.city` or `items[0].sku`. Those of the form as a
 * whole are under `''`. With `place`, only the errors of that part of the request count.
 *
 * @example
 * for (const [name, messages] of Object.entries(fieldErrors(await readProblem(response)))) show(name, messages)
 */
export function fieldErrors(
  { errors = [] }: Pick<ReceivedProblem, 'errors'>,
  place?: FieldError['in'],
): Record<string, string[]> {
  // No prototype, because a field may be called `constructor`.
  const fields: Record<string, string[]> = Object.create(null)
  for (const error of errors) {
    if (place && (error.in ?? 'body') !== place) continue
    const name = fieldNameOf(error.pointer)
    fields[name] ??= []
    fields[name].push(error.detail)
  }
  return fields
}
