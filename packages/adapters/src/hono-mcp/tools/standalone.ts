import { isJsonObject } from '../json-object.ts'
import type { Components, JsonSchema } from './operation.ts'

type Rewrite = (schema: JsonSchema) => JsonSchema

/** The most subschemas that a schema may have with all but its cycles inlined. Linked models double at each link. */
const MAX_INLINED = 2000
/** Beyond that bound, a part that is used more than once is inlined only up to this size. */
const MAX_REPEATED = 8

const HOLDS_DATA = /^(?:const|enum|default|examples?|x-.*)$/
const HOLDS_NAMED_SCHEMAS = /^(?:properties|patternProperties|dependentSchemas)$/
const ANNOTATION = /^(?:title|description|default|examples?|deprecated)$/
/** What a document calls a component whose schema has no name. */
const MADE_UP_NAME = /^(?:Shared|Recursive)(?:Input)?\d*$/

const nameOf = (ref = ''): string => ref.replace('#/components/schemas/', '')

/** The component that a schema refers to. */
export function targetOf({ $ref }: JsonSchema, { schemas }: Components): JsonSchema | undefined {
  return $ref && Object.hasOwn(schemas, nameOf($ref)) ? schemas[nameOf($ref)] : undefined
}

/** The name of the component that a schema refers to, as a keyword, if its author gave it that name. */
export function titleOf({ $ref }: JsonSchema): JsonSchema {
  return $ref && !MADE_UP_NAME.test(nameOf($ref)) ? { title: nameOf($ref) } : {}
}

function mapParts(schema: JsonSchema, rewrite: Rewrite): JsonSchema {
  const visit = (part: unknown): unknown =>
    Array.isArray(part) ? part.map(visit) : isJsonObject(part) ? rewrite(part) : part
  const members = (object: object, read: (key: string, value: unknown) => unknown): JsonSchema =>
    Object.fromEntries(
      Object.entries(object).flatMap(([key, value]) => (value === undefined ? [] : [[key, read(key, value)]])),
    )
  return members(schema, (keyword, value) => {
    if (HOLDS_DATA.test(keyword)) return value
    return HOLDS_NAMED_SCHEMAS.test(keyword) && value ? members(value, (_name, part) => visit(part)) : visit(value)
  })
}

/** A component in the place of its reference. What stood beside the reference still holds. */
function joined(target: JsonSchema, beside: JsonSchema): JsonSchema {
  const clashes = Object.keys(beside).some((keyword) => keyword in target && !ANNOTATION.test(keyword))
  return clashes ? { allOf: [target, beside] } : { ...target, ...beside }
}

/** The names of the components that a schema reaches by more than one reference. */
function sharedIn(root: JsonSchema, components: Components): Set<string> {
  const met = new Set<string>()
  const shared = new Set<string>()
  const visit: Rewrite = (schema) => {
    const target = targetOf(schema, components)
    const name = nameOf(schema.$ref)
    if (target && met.has(name)) shared.add(name)
    else if (target && met.add(name)) visit(target)
    return mapParts(schema, visit)
  }
  visit(root)
  return shared
}

/** Writes each component once, and so takes linear time however large the text of its result would be. */
function inline(
  root: JsonSchema,
  components: Components,
  adapt: Rewrite,
  staysApart: (name: string, size: number) => boolean,
): { schema: JsonSchema; size: number } {
  /** A component is here without a value while its own parts are being written. */
  const written = new Map<string, { schema: JsonSchema; size: number } | undefined>()
  const apart = new Set<string>()
  let size = 0

  function writeComponent(name: string, target: JsonSchema): void {
    const outerSize = size
    size = 0
    written.set(name, undefined)
    written.set(name, { schema: { ...titleOf({ $ref: name }), ...write(target) }, size })
    size = outerSize
  }

  function write(schema: JsonSchema): JsonSchema {
    size++
    const { $ref, ...beside } = mapParts(adapt(schema), write)
    const target = targetOf(schema, components)
    if (!target) return $ref === undefined ? beside : { $ref, ...beside }
    const name = nameOf($ref)
    if (!written.has(name)) writeComponent(name, target)
    const component = written.get(name)
    if (!component || apart.has(name) || staysApart(name, component.size)) {
      apart.add(name)
      return { $ref: `#/$defs/${name}`, ...beside }
    }
    size += component.size
    return joined(component.schema, beside)
  }

  const schema = write(root)
  if (!apart.size) return { schema, size }
  const $defs = Object.fromEntries(Array.from(apart, (name) => [name, written.get(name)?.schema]))
  for (const name of apart) size += written.get(name)?.size ?? 0
  return { schema: { ...schema, $defs }, size }
}

/**
 * A schema of a document as one that needs no other, with each part passed through `adapt`. Some clients do not follow
 * `$ref`, so components are inlined, under their names as titles. Cycles go to `$defs`, and so does what would be too long.
 */
export function standalone(root: JsonSchema, components: Components, adapt: Rewrite): JsonSchema {
  // A discriminator's mapping points into the document, and `x-mcp-header` would have a client copy an argument to a header.
  const adapted: Rewrite = ({ discriminator: _, 'x-mcp-header': __, ...schema }) => adapt(schema)
  const whole = inline(root, components, adapted, () => false)
  if (whole.size <= MAX_INLINED) return whole.schema
  const shared = sharedIn(root, components)
  return inline(root, components, adapted, (name, size) => size > MAX_REPEATED && shared.has(name)).schema
}
