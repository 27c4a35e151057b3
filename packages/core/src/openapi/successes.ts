import { anyOf, BINARY, type JsonSchema, objectOf } from '../describe/json-schema.ts'
import { isSchema, type Schema } from '../model/schema.ts'
import { partsOf, type Responses, type StreamResponse } from '../reply/declaration.ts'
import type { RouteSpec } from '../route/spec.ts'
import type { Components } from './components.ts'
import type { ResponseDescription, ResponseHeaders } from './document.ts'
import { membersOf } from './members.ts'
import { anyProblem } from './problem-schemas.ts'
import { guardsWrites, joinHeaders, responseHeaders, revalidates } from './protocol-headers.ts'
import { phraseOf } from './status-phrases.ts'

const INTEGER = { type: 'integer' }
const CURSOR = { type: ['string', 'null'] }
const BOOLEAN = { type: 'boolean' }

function metaOf(kind: 'page' | 'cursor', components: Components): JsonSchema {
  return kind === 'page'
    ? components.define(
        'PageMeta',
        objectOf({ page: INTEGER, pageSize: INTEGER, totalItems: INTEGER, totalPages: INTEGER }),
      )
    : components.define(
        'CursorMeta',
        objectOf({ nextCursor: CURSOR, prevCursor: CURSOR, hasNext: BOOLEAN, hasPrev: BOOLEAN }),
      )
}

/** Data that is `undefined` is left out of the `status` envelope, and is `null` otherwise. */
function enveloped({ envelope }: RouteSpec, json: JsonSchema, optional: boolean, listMeta?: JsonSchema): JsonSchema {
  const data = optional && envelope !== 'status' ? anyOf([json, { type: 'null' }]) : json
  if (envelope === 'none') return data
  const meta = listMeta ?? { type: 'object', additionalProperties: true }
  const optionals = listMeta ? [] : ['meta']
  if (envelope !== 'status') return objectOf({ data, meta }, optionals)
  return objectOf(
    { status: { type: 'string', const: 'OK' }, data, meta },
    optional ? ['data', ...optionals] : optionals,
  )
}

/** OpenAPI 3.1 has no keyword for the items of a stream, so the schema is that of one record. */
function recordOf(
  { errorFormat }: RouteSpec,
  { mediaType, schema, isText }: StreamResponse,
  components: Components,
): JsonSchema {
  const item = components.describe(schema, 'output').json
  const problem = errorFormat ? components.describe(errorFormat.schema, 'output').json : anyProblem(components)
  if (mediaType !== 'text/event-stream') {
    const description = 'One line of the stream. If the source fails, the last line holds `$problem`.'
    return { description, anyOf: [item, components.define('StreamFailure', objectOf({ $problem: problem }))] }
  }
  const text = { type: 'string' }
  return {
    description: isText
      ? 'One event, with its `data` as plain text. If the source fails, the last event is `problem`, whose `data` is JSON.'
      : 'One event, with its `data` parsed as JSON. If the source fails, the last event is `problem`.',
    anyOf: [
      objectOf({ data: item, event: text, id: text, retry: INTEGER }, ['event', 'id', 'retry']),
      objectOf({ data: problem, event: { ...text, const: 'problem' } }),
    ],
  }
}

/** The schema reads the text that is sent, so its input side describes that. */
function declaredHeaders(headers: Schema, components: Components): ResponseHeaders {
  const { json, optional } = components.describe(headers, 'input')
  return Object.fromEntries(
    membersOf(json, components).map(({ name, required, schema: { description, ...schema } }) => [
      name,
      { description, required: required && !optional, schema },
    ]),
  )
}

function describeOne(
  spec: RouteSpec,
  status: number,
  given: Responses[number],
  components: Components,
): ResponseDescription {
  const { body: declared, description, headers } = partsOf(given)
  const hasValidators = status === 304 || (status < 300 && (revalidates(spec) || (guardsWrites(spec) && !!declared)))
  // Any `reply.created` can send a Location. Where `response` describes the status, its author says whether one does.
  const mayLocate = status === 201 && declared === given
  const response = (
    content?: Record<string, { schema: JsonSchema }>,
    own?: 'Link' | 'Content-Disposition',
  ): ResponseDescription => {
    const implied = responseHeaders([
      ...(mayLocate ? (['Location'] as const) : []),
      ...(own ? [own] : []),
      ...(hasValidators ? (['ETag', 'Last-Modified'] as const) : []),
    ])
    return {
      description: description ?? phraseOf(`${status}`),
      headers: headers ? joinHeaders(implied, declaredHeaders(headers, components)) : implied,
      content,
    }
  }

  if (!declared || status === 204 || status === 205 || status === 304) return response()
  if (isSchema(declared)) {
    const { json, optional } = components.describe(declared, 'output')
    return response({ 'application/json': { schema: enveloped(spec, json, optional) } })
  }
  if (declared.kind === 'download') {
    const content = Object.fromEntries(declared.mediaTypes.map((type) => [type, { schema: BINARY }]))
    return response(content, 'Content-Disposition')
  }
  if (declared.kind === 'stream')
    return response({ [declared.mediaType]: { schema: recordOf(spec, declared, components) } })
  const list = { type: 'array', items: components.describe(declared.schema, 'output').json }
  const schema = enveloped(spec, list, false, metaOf(declared.kind, components))
  return response({ 'application/json': { schema } }, 'Link')
}

/** What a route's `responses` declare, by status. A route without them may return any `Response`. */
export function describeSuccesses(spec: RouteSpec, components: Components): Record<string, ResponseDescription> {
  if (!spec.responses) return { '2XX': { description: 'Success', content: { '*/*': { schema: {} } } } }
  return Object.fromEntries(
    Object.entries(spec.responses).map(([status, declared]) => [
      status,
      describeOne(spec, Number(status), declared, components),
    ]),
  )
}
