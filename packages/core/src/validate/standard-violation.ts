import type { StandardSchemaV1 } from '@standard-schema/spec'
import { toPointer, type Violation } from './field-error.ts'
import { describeType } from './valibot-violation.ts'

/** A Standard Schema issue, with the members that zod adds. */
export interface StandardIssue extends StandardSchemaV1.Issue {
  code?: string
  expected?: string
  keys?: string[]
}

/** Reads the issue of a library other than valibot. Its message is kept unless it could quote the input. */
export function fromStandard(issue: StandardIssue, root: unknown, vendor: string): Violation {
  const { code = 'invalid', message, expected, keys } = issue
  const path = Array.from(issue.path ?? [], (step) => (typeof step === 'object' ? step.key : step))
  if (keys) return { pointer: toPointer([...path, keys[0]]), code: 'unknown_key', detail: 'is not allowed' }

  const pointer = toPointer(path)
  const value = path.reduce((parent, key) => (parent as Record<PropertyKey, unknown> | undefined)?.[key], root)
  // zod's messages never quote a value, and its plain type errors all start alike.
  const isZod = vendor === 'zod'
  const isReplaced = isZod ? message.startsWith('Invalid input') : quotes(message, value)
  const detail = isReplaced ? (isZod && describeType(`${expected}`)) || 'is invalid' : message
  return value === undefined
    ? { pointer, code: 'required', detail: isReplaced ? 'is required' : message }
    : { pointer, code, detail }
}

function quotes(message: string, value: unknown): boolean {
  if (value && typeof value === 'object') return Object.values(value).some((part) => quotes(message, part))
  // Only the start is compared, because libraries shorten and escape what they quote.
  const start = /[^\s"'\\]{1,8}/.exec(String(value ?? ''))
  return !!start && message.includes(start[0])
}
