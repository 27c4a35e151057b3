import type { BaseIssue } from 'valibot'
import { toPointer, type Violation } from './field-error.ts'

export type ValibotIssue = BaseIssue<unknown>

/** What a value must be, by the name of a type or of a check without an argument. */
const NOUNS: Record<string, string> = {
  array: 'an array',
  bigint: 'an integer',
  blob: 'a file',
  boolean: 'true or false',
  date: 'an ISO 8601 date that exists, like 2025-03-04 or 2025-03-04T12:00:00Z',
  digits: 'digits only',
  email: 'an email address',
  empty: 'empty',
  file: 'a file',
  finite: 'finite',
  integer: 'an integer',
  json: 'JSON',
  null: 'null',
  number: 'a number',
  object: 'an object',
  record: 'an object',
  string: 'a string',
  trimmed: 'free of spaces around it',
  tuple: 'an array',
  variant: 'an object',
}

/** The start of a sentence that the rule's `expected` ends. */
const VERBS: Record<string, string> = {
  ends_with: 'end with',
  excludes: 'not include',
  includes: 'include',
  literal: 'be',
  mime_type: 'have the media type',
  multiple_of: 'be a multiple of',
  not_values: 'not be',
  regex: 'match',
  starts_with: 'start with',
}

const BOUNDS: Record<string, string> = { min: 'at least ', max: 'at most ', gt: 'more than ', lt: 'less than ' }

export function describeType(type: string): string | undefined {
  const noun = NOUNS[type.replace(/^(strict|loose|to|parse|rfc)_|_with_rest$/, '')]
  return noun && `must be ${noun}`
}

/** Words a failed rule from the rule alone, because valibot's own messages quote the input. */
function describeRule({ type, kind, expected, requirement, input }: ValibotIssue): string {
  const [, bound = '', measure] =
    /^(?:(min|max|gt|lt|not)_)?(value|length|size|bytes|entries|words|graphemes|code_points)$/.exec(type) ?? []
  if (measure) {
    const must = bound === 'not' ? 'must not' : 'must'
    const amount = `${BOUNDS[bound] ?? ''}${requirement instanceof Date ? requirement.toJSON() : requirement}`
    if (measure === 'value') return `${must} be ${amount}`
    const unit = unitOf(measure, input)
    return `${must} have ${amount} ${requirement === 1 ? unit.replace(/ies$/, 'y').replace(/s$/, '') : unit}`
  }

  const choices = expected?.replace(/^[!%]?\((.*)\)$|^[!%]/, '$1')
  if (VERBS[type]) return `must ${VERBS[type]} ${choices}`
  if (expected !== 'Object' && /^(picklist|enum|values|variant|union)$/.test(type)) {
    return /Object|Array/.test(`${choices}`) ? 'must match one of the allowed forms' : `must be one of ${choices}`
  }
  if (type.startsWith('non_')) return `must not be ${choices === '0' || !choices ? type.slice(4) : 'null'}`
  // What is left of the checks either names a format, or runs the author's own function.
  const isFormat = kind === 'validation' && !/check|item/.test(type)
  return describeType(type) ?? (isFormat ? `must be a valid ${type.replaceAll('_', ' ')}` : 'is invalid')
}

function unitOf(measure: string, input: unknown): string {
  if (measure === 'size') return input instanceof Blob ? 'bytes' : 'items'
  if (/^(bytes|entries|words)$/.test(measure)) return measure
  return typeof input === 'string' ? 'characters' : 'items'
}

/** Reads an issue whose `message` is empty unless the schema's author wrote one. */
export function fromValibot(issue: ValibotIssue): Violation {
  const { message, expected, requirement } = issue
  const [code, detail] =
    issue.kind === 'schema' && issue.input === undefined
      ? ['required', 'is required']
      : expected === 'never'
        ? ['unknown_key', 'is not allowed']
        : [issue.type, describeRule(issue)]
  const pointer = toPointer(issue.path?.map((step) => step.key) ?? [])
  return { pointer, code, detail: message || detail, authored: !!message, expected, requirement }
}
