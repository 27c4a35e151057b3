import type { Violation } from './outcome.ts'
import { toPointer } from './pointer.ts'

/** What is read of a valibot issue. `message` is empty unless the schema's author wrote one. */
export interface RuleIssue {
  type: string
  kind?: string
  input: unknown
  expected?: string | null
  requirement?: unknown
  message: string
  path?: readonly { key: unknown }[]
}

/** The rules whose name or `expected` would not read well. */
const PHRASES: Record<string, string> = {
  bigint: 'be an integer',
  boolean: 'be true or false',
  date: 'be a valid ISO 8601 date, like 2025-03-04 or 2025-03-04T12:00:00Z',
  digits: 'have only digits',
  empty: 'be empty',
  finite: 'be finite',
  int: 'be an integer',
  integer: 'be an integer',
  non_empty: 'not be empty',
}

/** The signs that valibot puts before a rule's argument. */
const SIGNS: Record<string, string> = {
  '>=': 'at least ',
  '<=': 'at most ',
  '>': 'more than ',
  '<': 'less than ',
  '!': 'other than ',
  '%': 'a multiple of ',
  '(': 'one of (',
}

/** Words a failed rule from the rule alone, because valibot's own messages quote the input. */
function describeRule({ type, kind, expected }: RuleIssue, unit: string): string | undefined {
  const name = type.replaceAll('_', ' ')
  const isCheck = kind === 'validation'
  // A check without an argument either names a format, or runs the author's own function.
  if (!expected)
    return kind && !/check|item|transform|custom/.test(name)
      ? `be a valid ${name.replace(/^(to|parse) /, '')}`
      : undefined
  if (/union|intersect/.test(type) && /Object|Array/.test(expected)) return 'match one of the allowed forms'
  if (!isCheck && type !== 'literal' && /^(?!null)[a-z]+$/i.test(expected)) {
    return PHRASES[expected] ?? `be ${/^[ao]/i.test(expected) ? 'an' : 'a'} ${expected.toLowerCase()}`
  }
  if (type === 'regex') return `match ${expected}`
  if (/with|cludes/.test(name)) return `${name.replace(/s\b/, '')} ${expected.replace(/^!/, '')}`

  const argument = expected.replace(/^[<>!%(]=?/, (sign) => SIGNS[sign] as string)
  if (!isCheck || /value|multiple|mime/.test(name)) return `be ${argument}`
  // What is left counts something.
  const counted = name.replace(/^(min|max|not) /, '').replace(/length|size/, unit)
  return `have ${argument} ${counted}`.replace(/\b(1 \w+)s$/, '$1').replace(/ie$/, 'y')
}

/**
 * The details that have been worded for one schema, by what their rule expects. Wording takes longer than the check
 * that failed, and so would joining a key.
 */
export type Wordings = Map<unknown, { type: string; unit: string; detail: string }[]>

/** A lazy schema can make new rules without end. */
const MAX_WORDINGS = 1000

function detailOf(issue: RuleIssue, wordings?: Wordings): string {
  const { type, expected, input } = issue
  const unit = typeof input === 'string' ? 'characters' : input instanceof Blob ? 'bytes' : 'items'
  const known = wordings?.get(expected) ?? []
  for (const wording of known) if (wording.type === type && wording.unit === unit) return wording.detail
  const rule = PHRASES[type] ?? describeRule(issue, unit)
  // V8 keeps a concatenation as two parts, which takes `JSON.stringify` off its fast path each time that it is reused.
  const detail = rule ? ['must', rule].join(' ') : 'is invalid'
  if (wordings && wordings.size + known.length < MAX_WORDINGS)
    wordings.set(expected, [...known, { type, unit, detail }])
  return detail
}

export function toViolation(issue: RuleIssue, wordings?: Wordings): Violation {
  const { type, message, expected, requirement } = issue
  const pointer = toPointer(issue.path?.map((step) => step.key) ?? [])
  const isUnknown = expected === 'never'
  const isMissing = issue.input === undefined && issue.kind !== 'validation'
  const code = isUnknown ? 'unknown_key' : isMissing ? 'required' : type
  const detail = isUnknown ? 'is not allowed' : isMissing ? 'is required' : detailOf(issue, wordings)
  return { pointer, code, detail, message, expected, requirement }
}
