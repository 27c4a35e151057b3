import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import type { Schema } from '../schema/schema.ts'
import type { Definition, JsonSchema, Side, Translation } from './json-schema.ts'
import { zodOptions } from './zod-options.ts'

/** Only running a schema shows whether it takes `undefined`. An async one is taken to want a value. */
function isOptional(schema: Schema, side: Side): boolean {
  const result = schema['~standard'].validate(undefined)
  if (!(result instanceof Promise)) return !result.issues && (side === 'input' || result.value === undefined)
  result.catch(() => {})
  return false
}

/** Describes one side of a schema that offers Standard JSON Schema, as zod 4 does. It throws for any other. */
export function fromStandard(schema: Schema, side: Side): Translation {
  const { jsonSchema, vendor } = (schema as Schema & StandardJSONSchemaV1)['~standard']
  const libraryOptions = vendor === 'zod' ? zodOptions(side) : undefined
  const { $schema: _dialect, $defs, ...root } = jsonSchema[side]({ target: 'draft-2020-12', libraryOptions })

  const definitions = new Map<string, Definition>([['#', { name: undefined, schema: root }]])
  for (const [key, { id: _name, ...definition }] of Object.entries(($defs ?? {}) as Record<string, JsonSchema>)) {
    const ref = `#/$defs/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`
    // zod numbers the recursive schemas that have no id.
    definitions.set(ref, { name: key.startsWith('__') ? undefined : key, schema: definition })
  }
  return { root, definitions, optional: isOptional(schema, side) }
}
