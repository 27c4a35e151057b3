import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import type { Schema } from '../schema/schema.ts'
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
  additionalProperties?: JsonSchema | false
  items?: JsonSchema
  prefixItems?: JsonSchema[]
  minLength?: number
  pattern?: string
  format?: string
}

/** JSON Schema has no date or bigint. These options have zod name them as types, where it would throw. */
const libraryOptions = {
  unrepresentable: 'any',
  override({
    zodSchema,
    jsonSchema,
  }: {
    zodSchema: { type: string; in?: { type: string } }
    jsonSchema: JsonSchema
  }): void {
    if (zodSchema.type === 'date' || zodSchema.type === 'bigint') jsonSchema.type = zodSchema.type
    // `z.preprocess` does its own converting.
    if (zodSchema.in?.type === 'transform') jsonSchema.type = 'any'
  },
}

/** JSON Schema does not say which flags a pattern had. */
const toRegExp = (pattern: string): RegExp => new RegExp(pattern, /\\[pPu]\{|[\ud800-\udbff]/.test(pattern) ? 'u' : '')

/** The parse helpers are given their schema with each request, and a JSON Schema costs more than a request does. */
const shapes = /* @__PURE__ */ new WeakMap<Schema, Shape>()

/** A valibot schema is its own shape. Another has one if it offers Standard JSON Schema; else its text stays text. */
export function shapeOf(schema: Schema | undefined): Shape {
  let root: JsonSchema

  function toShape(json: JsonSchema): Shape {
    const { $ref, type = 'any', properties = {}, additionalProperties, items, prefixItems, pattern, format } = json
    const options =
      json.anyOf ?? json.oneOf ?? json.allOf ?? (Array.isArray(type) && type.map((type) => ({ ...json, type })))
    // `$ref` is `#`, or a name after `#/$defs/`.
    let target: Shape | undefined
    if ($ref) return { getter: () => (target ??= toShape(root.$defs?.[$ref.slice(8).replaceAll('~1', '/')] ?? root)) }
    if (json.enum || json.const !== undefined) return { type: 'enum', options: json.enum ?? [json.const] }
    if (options) return { type: json.allOf && 'intersect', options: options.map(toShape) }
    if (type === 'array') return { items: prefixItems?.map(toShape) ?? [], rest: toShape(items ?? {}) }
    if (type === 'object') {
      const entries = Object.entries(properties).map(([key, property]) => [
        key,
        json.required?.includes(key) ? toShape(property) : { type: 'optional', wrapped: toShape(property) },
      ])
      return {
        type: additionalProperties === false ? 'strict_object' : type,
        entries: Object.fromEntries(entries),
        rest: additionalProperties ? toShape(additionalProperties) : undefined,
      }
    }
    // As much of a string's rules as decides whether it can be empty, and whether it is free text.
    const requirement = toRegExp(pattern ?? (format || json.minLength ? '.' : ''))
    const check: Shape = {
      type: format ?? 'regex',
      requirement,
      '~run': ({ value }) => ({ issues: !requirement.test(value as string) }),
    }
    return { type: type === 'integer' ? 'number' : (type as string), pipe: [check] }
  }

  try {
    if ('~run' in (schema as Schema)) return schema as Shape
    const known = shapes.get(schema as Schema)
    if (known) return known
    root = (schema as Schema & StandardJSONSchemaV1)['~standard'].jsonSchema.input({
      target: 'draft-2020-12',
      libraryOptions,
    })
    const shape = toShape(root)
    shapes.set(schema as Schema, shape)
    return shape
  } catch {
    return ANY
  }
}
