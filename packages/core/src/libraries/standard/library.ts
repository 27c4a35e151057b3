import type { StandardSchemaV1 } from '@standard-schema/spec'
import { ANY, type Model } from '../../model/model.ts'
import { valueAt } from '../../model/pointer.ts'
import { readOnce } from '../../model/read-once.ts'
import { INVALID, REQUIRED } from '../../model/rule.ts'
import type { Schema } from '../../model/schema.ts'
import type { Finding, Library } from '../library.ts'
import { describedModel } from './model.ts'

export type StandardIssue = StandardSchemaV1.Issue & { code?: string }

/** Whether a message holds any part of a value. Only the start is compared, because libraries shorten what they quote. */
export function quotes(message: string, value: unknown): boolean {
  if (typeof value === 'object') return Object.values(value ?? {}).some((part) => quotes(message, part))
  const start = /[^\s"'\\]{1,8}/.exec(String(value))
  return start !== null && message.toLowerCase().includes(start[0].toLowerCase())
}

export const pathOf = ({ path = [] }: StandardIssue): PropertyKey[] =>
  Array.from(path, (step) => (typeof step === 'object' ? step.key : step))

/** The library's message is kept unless it could quote the input. */
function explain(issue: StandardIssue, value: unknown): Finding<StandardIssue> {
  const { code = INVALID.code, message } = issue
  const path = pathOf(issue)
  const input = valueAt(value, path)
  const rule = input === undefined ? REQUIRED : { ...INVALID, code }
  return { path, rule: { ...rule, message: quotes(message, input) ? '' : message, expected: null } }
}

function modelOf(schema: Schema, side: 'input' | 'output'): Model {
  if (!('jsonSchema' in schema['~standard'])) return ANY
  try {
    return describedModel(schema, side)
  } catch (error) {
    console.warn(
      `A schema has no ${side} JSON Schema, so its text is not converted and its fields are not filtered.`,
      error,
    )
    return ANY
  }
}

/** Any other Standard Schema. Without Standard JSON Schema, nothing is known of its structure. */
export const standard: Library<Schema, StandardIssue> = {
  owns: () => true,
  model: /* @__PURE__ */ readOnce((schema: Schema) => modelOf(schema, 'input')),
  outputModel: (schema) => modelOf(schema, 'output'),
  run: (schema, value) => schema['~standard'].validate(value),
  explain,
}
