import type { RouteSpec } from '../route/spec.ts'
import type { Schema } from '../schema/schema.ts'
import type { Components } from './components.ts'
import type { Parameter } from './document.ts'
import type { JsonSchema } from './json-schema.ts'
import { layoutOf, type Member, membersOf } from './members.ts'

/** One value in a path template. */
export interface PathValue {
  /** Its name in the template. */
  name: string
  /** Its name in the route's `param` schema, which differs where two routes spell one path differently. */
  key: string
  pattern: string | undefined
}

/** A query or form repeats a list, because a comma would be part of free text. Brackets nest to any depth. */
export const FIELD_STYLES = {
  single: undefined,
  list: { style: 'form', explode: true },
  nested: { style: 'deepObject', explode: true },
}

function toParameter(place: Parameter['in'], { name, schema, required }: Member, components: Components): Parameter {
  const { description, deprecated, ...rest } = schema
  const layout = layoutOf(schema, components)
  // OpenAPI joins an exploded cookie with `&`, which no server splits.
  const commas = layout === 'list' && { style: place === 'cookie' ? 'form' : 'simple', explode: false }
  const style = place === 'query' ? FIELD_STYLES[layout] : commas
  return {
    name,
    in: place,
    description,
    required,
    deprecated: deprecated === true || undefined,
    ...style,
    schema: rest,
  }
}

function pathParameters(schema: Schema | undefined, values: PathValue[], components: Components): Parameter[] {
  const members = schema ? membersOf(components.describe(schema, 'input').json, components) : []
  return values.map(({ name, key, pattern }) => {
    const declared = members.find((member) => member.name === key)?.schema ?? { type: 'string' }
    return toParameter('path', { name, schema: withPattern(declared, pattern), required: true }, components)
  })
}

/** A pattern says nothing of a number, so the router's rule for one is given in words. */
function withPattern(schema: JsonSchema, pattern: string | undefined): JsonSchema {
  if (pattern === undefined) return schema
  if (schema.type === 'string') return schema.pattern ? { ...schema, allOf: [{ pattern }] } : { ...schema, pattern }
  return { ...schema, description: `${schema.description ?? ''}\n\nIts text must match \`${pattern}\`.`.trim() }
}

function textParameters(place: Parameter['in'], schema: Schema | undefined, components: Components): Parameter[] {
  if (!schema) return []
  const { json, optional } = components.describe(schema, 'input')
  const parameters = membersOf(json, components).map((member) =>
    toParameter(place, { ...member, required: member.required && !optional }, components),
  )
  const parts = components.partsOf(json)
  const others = parts.find((part) => part.additionalProperties)?.additionalProperties
  if (place !== 'query' || !(others || !parts.some((part) => part.properties))) return parameters

  // An exploded object stands for names that the client chooses. Its own name is never sent.
  let name = 'query'
  while (parameters.some((parameter) => parameter.name === name)) name += '_'
  const free = { type: 'object', additionalProperties: others ?? true }
  return [
    ...parameters,
    { name, in: place, description: 'Parameters of any name.', ...FIELD_STYLES.list, schema: free },
  ]
}

export function describeParameters(spec: RouteSpec, values: PathValue[], components: Components): Parameter[] {
  return [
    ...pathParameters(spec.param, values, components),
    ...(['query', 'header', 'cookie'] as const).flatMap((place) => textParameters(place, spec[place], components)),
  ]
}
