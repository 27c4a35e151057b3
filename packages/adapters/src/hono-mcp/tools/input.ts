import { jsonBody, type RouteSpec } from '@fetchsuite/core'
import { segmentsOf } from '../../hono/path-segments.ts'
import { pathTemplates } from '../../hono-openapi/path-templates.ts'
import { keyNames } from './credentials.ts'
import {
  type Components,
  describeParts,
  type JsonSchema,
  type Metadata,
  type Operation,
  type Parameter,
} from './operation.ts'
import { standalone, targetOf, titleOf } from './standalone.ts'
import type { Tool } from './tool.ts'

/** The arguments that a tool takes. */
export interface ToolInput {
  schema: JsonSchema
  /** The members that `param` and `query` may have. `undefined` is a query that takes any name. */
  names: { param: string[]; query: string[] | undefined }
  /** The values that the path shares with the endpoint's. The caller's URL gives these. */
  inherited: string[]
  /** The query parameters that hold a credential, which the caller's URL gives too. */
  queryKeys: string[]
  /** The members of `query` for which an empty value stands for `null`. */
  nullables: string[]
  /** The media type of `json`, if the route takes a body. */
  bodyType: string | undefined
}

/** Such as the tenant of a base path `/:tenant`. */
function inheritedNames(path: string, endpointPath: string): string[] {
  const outer = segmentsOf(endpointPath)
  const segments = segmentsOf(path)
  const end = segments.findIndex((segment, index) => JSON.stringify(segment) !== JSON.stringify(outer[index]))
  return segments.slice(0, end < 0 ? undefined : end).flatMap((one) => (one.kind === 'value' ? one.name : []))
}

/** An exploded object stands for parameters of any name. */
const isRest = ({ style, schema }: Parameter): boolean => style === 'form' && schema.type === 'object'

const holdsJsonText = (schema: JsonSchema): boolean => !!schema.contentSchema || !!schema.anyOf?.some(holdsJsonText)

const spellsNull = (schema: JsonSchema): boolean => schema.const === '' || !!schema.anyOf?.some(spellsNull)

function bodyOf(operation: Operation | undefined): { type?: string; schema?: JsonSchema } {
  const [type, entry] = Object.entries(operation?.requestBody?.content ?? {})[0] ?? []
  return { type, schema: entry?.schema }
}

/** `param` or `query` as one object. The document has `null` and what nests as text, so those are taken from `asBody`. */
function groupOf(parameters: Parameter[], asBody: Operation | undefined, components: Components): JsonSchema {
  const { schema = {} } = bodyOf(asBody)
  const {
    properties: nested = {},
    title,
    description,
    examples,
  } = { ...titleOf(schema), ...targetOf(schema, components), ...schema }
  const named = parameters.filter((parameter) => !isRest(parameter))
  const properties = named.map(({ name, description, deprecated, schema }) => [
    name,
    ((holdsJsonText(schema) || spellsNull(schema)) && Object.hasOwn(nested, name) && nested[name]) || {
      description,
      deprecated,
      ...schema,
    },
  ])
  const additionalProperties = parameters.find(isRest)?.schema.additionalProperties ?? false
  const required = named.filter((parameter) => parameter.required).map(({ name }) => name)
  return { title, description, examples, ...objectWith(Object.fromEntries(properties), required), additionalProperties }
}

function objectWith(properties: Record<string, JsonSchema>, required: string[]): JsonSchema {
  return { type: 'object', properties, required: required.length ? required : undefined }
}

const asBody = (schema: RouteSpec['query']): RouteSpec => ({ body: schema && jsonBody(schema) })

export function describeInput({ spec, record: { path } }: Tool, endpointPath: string, metadata: Metadata): ToolInput {
  const { param, query, guards, body = [] } = spec
  const reader = [body].flat().find(({ kind }) => kind === 'json')
  const specs = [{ param, query, guards, body: reader }, asBody(param), asBody(query)]
  const { operations, components } = describeParts(spec, specs, { ...pathTemplates(path)[0], metadata })
  const [operation, paramAsBody, queryAsBody] = operations

  const inherited = inheritedNames(path, endpointPath)
  const queryKeys = keyNames(spec, 'query')
  const optional = segmentsOf(path).flatMap((one) => (one.kind === 'value' && one.isOptional ? one.name : []))
  const parametersIn = (place: Parameter['in'], leftOut: string[]): Parameter[] =>
    operation?.parameters?.filter((one) => one.in === place && !leftOut.includes(one.name)) ?? []
  const inPath = parametersIn('path', inherited).map((one) => ({ ...one, required: !optional.includes(one.name) }))
  const inQuery = parametersIn('query', queryKeys)
  const json = bodyOf(operation)

  const parts: Record<string, JsonSchema> = {}
  if (inPath.length) parts.param = groupOf(inPath, paramAsBody, components)
  if (inQuery.length) parts.query = groupOf(inQuery, queryAsBody, components)
  const required = Object.keys(parts).filter((name) => parts[name]?.required)
  if (json.schema) parts.json = json.schema
  if (operation?.requestBody?.required) required.push('json')

  const namesOf = (parameters: Parameter[]): string[] => parameters.map(({ name }) => name)
  return {
    schema: standalone({ ...objectWith(parts, required), additionalProperties: false }, components, (part) => part),
    names: { param: namesOf(inPath), query: inQuery.some(isRest) ? undefined : namesOf(inQuery) },
    inherited,
    queryKeys,
    nullables: namesOf(inQuery.filter(({ schema }) => spellsNull(schema))),
    bodyType: json.type,
  }
}
