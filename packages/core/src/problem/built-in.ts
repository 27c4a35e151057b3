import { TYPE_PREFIX } from './document.ts'
import { Problem } from './problem.ts'

export const VALIDATION_ERROR = { slug: 'validation-error', status: 400, title: 'Request validation failed' } as const
export const MALFORMED_REQUEST = { slug: 'malformed-request', status: 400, title: 'Malformed request' } as const

/** The request cannot be read, so there is no field to blame. */
export function malformed(detail: string): Problem {
  const { slug, status, title } = MALFORMED_REQUEST
  return new Problem(status, { type: TYPE_PREFIX + slug, title, detail })
}

export function nestedTooDeep(maxDepth: number): Problem {
  return malformed(`The input is nested deeper than the limit of ${maxDepth} levels.`)
}

export function tooManyFields(maxFields: number): Problem {
  return malformed(`The number of fields, or an array index, is past the limit of ${maxFields}.`)
}

export function protoKey(): Problem {
  return malformed('The key __proto__ is not allowed.')
}
