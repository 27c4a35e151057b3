import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Schema } from './schema.ts'
import type { RuleIssue } from './word-issue.ts'

/** A Standard Schema issue, with the members that zod adds. */
interface StandardIssue extends StandardSchemaV1.Issue {
  code?: string
  expected?: string
  keys?: string[]
}

/** Reads the issue of a library other than valibot. Its message is kept unless it could quote the input. */
export function fromStandard(
  { code = 'invalid', message, expected, keys, path = [] }: StandardIssue,
  root: unknown,
  schema: Schema,
): RuleIssue {
  const steps = [...path, ...(keys?.slice(0, 1) ?? [])].map((step) => (typeof step === 'object' ? step : { key: step }))
  const input = steps.reduce((parent, { key }) => (parent as Record<PropertyKey, unknown> | undefined)?.[key], root)
  // zod's messages quote keys but never a value, and its plain errors all start alike.
  const isZod = schema['~standard'].vendor === 'zod'
  const isReplaced = isZod
    ? keys || ((expected || input === undefined) && /^Invalid (input|option)(:|$)/.test(message))
    : quotes(message, input)
  return {
    type: code,
    input,
    expected: keys ? 'never' : isZod ? expected : null,
    path: steps,
    message: isReplaced ? '' : message,
  }
}

function quotes(message: string, value: unknown): boolean {
  if (typeof value === 'object') return Object.values(value ?? {}).some((part) => quotes(message, part))
  // Only the start is compared, because libraries shorten and escape what they quote.
  return message.includes(/[^\s"'\\]{1,8}/.exec(`${value}`)?.[0] as string)
}
