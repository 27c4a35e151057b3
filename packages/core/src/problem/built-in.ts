import { TYPE_PREFIX } from './document.ts'
import { Problem } from './problem.ts'

export const VALIDATION_ERROR = { slug: 'validation-error', status: 400, title: 'Request validation failed' } as const
export const MALFORMED_REQUEST = { slug: 'malformed-request', status: 400, title: 'Malformed request' } as const

/** The request cannot be read, so there is no field to blame. */
export const malformed = (detail: string): Problem =>
  new Problem(400, { type: TYPE_PREFIX + MALFORMED_REQUEST.slug, title: MALFORMED_REQUEST.title, detail })

export const nestedTooDeep = (maxDepth: number): Problem =>
  malformed(`The input is nested deeper than the limit of ${maxDepth}.`)

export const tooManyFields = (maxFields: number): Problem =>
  malformed(`The number of fields, or an array index, is larger than the limit of ${maxFields}.`)

export const tooLarge = (limit: number): Problem =>
  new Problem(413, { detail: `The body is larger than the limit of ${limit} bytes.` })

export const protoKey = (): Problem => malformed('The key __proto__ is not allowed.')
