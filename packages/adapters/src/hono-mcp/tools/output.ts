import type { RouteSpec } from '@fetchsuite/core'
import { isJsonType, isStreamType } from './media-types.ts'
import { type Components, describeParts, type JsonSchema, type Metadata } from './operation.ts'
import { standalone, targetOf } from './standalone.ts'

/**
 * A client throws away a result that fails its schema, though the route has done its work. So the keywords go that its
 * validator may read more strictly than the route's library does: it has formats of its own, counts a length in code
 * points and divides floats. Options may overlap without them.
 */
function lenient({ format, minLength, multipleOf, oneOf, ...schema }: JsonSchema): JsonSchema {
  if (!oneOf) return schema
  return schema.anyOf ? { ...schema, allOf: [...(schema.allOf ?? []), { anyOf: oneOf }] } : { ...schema, anyOf: oneOf }
}

function isAlwaysObject(schema: JsonSchema, components: Components, outer: JsonSchema[] = []): boolean {
  if (schema.type || outer.includes(schema)) return schema.type === 'object'
  const holds = (part: JsonSchema): boolean => isAlwaysObject(part, components, [...outer, schema])
  const sides = [targetOf(schema, components) ?? [], schema.allOf ?? []].flat()
  return sides.some(holds) || !!(schema.anyOf ?? schema.oneOf)?.every(holds)
}

/** The schema of `structuredContent`. It binds every success, so there is one only if each is a JSON object. */
export function describeOutput(spec: RouteSpec, metadata: Metadata): JsonSchema | undefined {
  const { responses, envelope, checkResponses } = spec
  // With `log`, data that breaks its rules is sent all the same.
  if (checkResponses === 'log') return undefined
  const successes = Object.entries(responses ?? {}).filter(([status]) => /^2|^default$/.test(status))
  if (!successes.length) return undefined
  const { operations, components } = describeParts(spec, [{ responses: Object.fromEntries(successes), envelope }], {
    metadata,
  })

  const options: JsonSchema[] = []
  for (const [status] of successes) {
    const bodies = Object.entries(operations[0]?.responses[status]?.content ?? {}).filter(
      ([type]) => !isStreamType(type),
    )
    if (!bodies.length) return undefined
    for (const [mediaType, { schema }] of bodies) {
      if (!isJsonType(mediaType) || !isAlwaysObject(schema, components)) return undefined
      options.push(schema)
    }
  }
  const root = options.length > 1 ? { anyOf: options } : (options[0] ?? {})
  // Clients of 2025 want this type at the root, whatever else implies it.
  return { type: 'object', ...standalone(root, components, lenient) }
}
