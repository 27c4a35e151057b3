import { bigintAsText, type JsonSchema, type Side, WIRE_TYPES } from './json-schema.ts'

interface ZodNode {
  _zod: {
    def: {
      type: string
      values?: unknown[]
      shape?: Record<string, ZodNode>
      catchall?: ZodNode
      options?: ZodNode[]
      /** The second half of a pipe. */
      out?: ZodNode
    }
  }
}

function mayGiveUndefined({ _zod: { def } }: ZodNode): boolean {
  const parts = def.out ? [def.out] : (def.options ?? [])
  return /^(?:any|unknown|custom|transform|undefined|void)$/.test(def.type) || parts.some(mayGiveUndefined)
}

function correct(json: JsonSchema, { _zod: { def } }: ZodNode, side: Side): void {
  const { type, values, shape, catchall } = def
  Object.assign(json, WIRE_TYPES[type])
  if (type === 'literal' && values?.some((value) => typeof value === 'bigint')) {
    Object.assign(json, { type: undefined, const: undefined, enum: values.map(bigintAsText) })
  }
  if (!shape || side === 'input') return
  // zod closes an object that drops unknown keys, and no intersection of two closed objects can be met.
  if (!catchall) delete json.additionalProperties
  // JSON leaves out a member that is `undefined`.
  json.required &&= json.required.filter((key) => !(shape[key] && mayGiveUndefined(shape[key])))
}

/** Has zod describe values as they travel, and write `{}` for a transform's result, where it would throw. */
export function zodOptions(side: Side): Record<string, unknown> {
  return {
    unrepresentable: 'any',
    override: ({ jsonSchema, zodSchema }: { jsonSchema: JsonSchema; zodSchema: ZodNode }) =>
      correct(jsonSchema, zodSchema, side),
  }
}
