import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import type { Schema } from '../validate/schema.ts'
import { ANY, type Shape } from './shape.ts'

interface JsonSchema {
  $ref?: string
  $defs?: Record<string, JsonSchema>
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  anyOf?: JsonSchema[]
  oneOf?: JsonSchema[]
  allOf?: JsonSchema[]
  properties?: Record<string, JsonSchema>
  required?: string[]
  additionalProperties?: JsonSchema | boolean
  items?: JsonSchema | boolean
  prefixItems?: JsonSchema[]
  minLength?: number
  pattern?: string
  format?: string
}

/** JSON Schema has no date or bigint. These options have zod name them as types, where it would throw. */
const ZOD_OPTIONS = {
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: JsonSchema }) {
    const { type } = zodSchema._zod.def
    if (type === 'date' || type === 'bigint') jsonSchema.type = type
  },
}

/** A valibot schema is its own shape. Another has one if it offers Standard JSON Schema; else its text stays text. */
export function shapeOf(schema: Schema | undefined): Shape {
  if (!schema) return ANY
  if ('~run' in schema) return schema as Shape
  try {
    const { jsonSchema } = (schema as Schema & StandardJSONSchemaV1)['~standard']
    const root: JsonSchema = jsonSchema.input({ target: 'draft-2020-12', libraryOptions: ZOD_OPTIONS })
    return toShape(root, root)
  } catch {
    return ANY
  }
}

function toShape(json: JsonSchema | boolean | undefined, root: JsonSchema): Shape {
  if (typeof json !== 'object') return ANY
  const convert = (part: JsonSchema | boolean | undefined): Shape => toShape(part, root)
  const { $ref, type = 'any', properties = {}, additionalProperties: rest, prefixItems, minLength, format } = json

  if ($ref) {
    let target: Shape | undefined
    return { getter: () => (target ??= convert($ref === '#' ? root : root.$defs?.[$ref.replace('#/$defs/', '')])) }
  }
  if ('const' in json || json.enum) return { type: 'picklist', options: json.enum ?? [json.const] }
  const branches = json.anyOf ?? json.oneOf ?? json.allOf
  if (branches) return { type: json.allOf ? 'intersect' : 'union', options: branches.map(convert) }
  if (Array.isArray(type)) return convert({ anyOf: type.map((one) => ({ ...json, type: one })) })

  if (type === 'array') {
    return prefixItems ? { items: prefixItems.map(convert), rest: convert(json.items) } : { item: convert(json.items) }
  }
  if (type === 'object') {
    const entries = Object.entries(properties).map(([key, property]) => {
      const wrapped = convert(property)
      return [key, json.required?.includes(key) ? wrapped : { type: 'optional', wrapped }]
    })
    return { entries: Object.fromEntries(entries), rest: rest === undefined ? undefined : convert(rest) }
  }
  if (type !== 'string') return { type: type === 'integer' ? 'number' : type }

  // As much of a string's rules as decides whether it can be empty, and whether it is free text.
  const requirement = new RegExp(json.pattern ?? (format ? '.' : ''))
  return {
    type,
    pipe: json.pattern ? [{ type: format ?? 'regex', requirement }] : undefined,
    '~run': ({ value }) => ({
      value,
      issues: typeof value !== 'string' || value.length < (minLength ?? 0) || !requirement.test(value),
    }),
  }
}
