import type { Responses, StreamResponse } from '../reply/declaration.ts'
import type { RouteSpec } from '../route/spec.ts'
import { isSchema } from '../schema/schema.ts'
import type { Components } from './components.ts'
import type { ResponseDescription } from './document.ts'
import { anyOf, type JsonSchema, objectOf } from './json-schema.ts'
import { anyProblem } from './problem-schemas.ts'
import { guardsWrites, responseHeaders, revalidates } from './protocol-headers.ts'

const PHRASES: Partial<Record<number, string>> = {
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  204: 'No Content',
  304: 'Not Modified',
}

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
function recordOf({ mediaType, schema }: StreamResponse, components: Components): JsonSchema {
  const item = components.describe(schema, 'output').json
  const problem = anyProblem(components)
  if (mediaType !== 'text/event-stream') {
    const description = 'One line of the stream. If the source fails, the last line holds `$problem`.'
    return { description, anyOf: [item, components.define('StreamFailure', objectOf({ $problem: problem }))] }
  }
  const text = { type: 'string' }
  return {
    description: 'One event, with its `data` parsed as JSON. If the source fails, the last event is `problem`.',
    anyOf: [
      objectOf({ data: item, event: text, id: text, retry: INTEGER }, ['event', 'id', 'retry']),
      objectOf({ data: problem, event: { ...text, const: 'problem' } }),
    ],
  }
}

function describeOne(
  spec: RouteSpec,
  status: number,
  declared: Responses[number],
  components: Components,
): ResponseDescription {
  const hasValidators = status === 304 || (status < 300 && (revalidates(spec) || (guardsWrites(spec) && !!declared)))
  const response = (content?: Record<string, { schema: JsonSchema }>, isList = false): ResponseDescription => ({
    description: PHRASES[status] ?? `Status ${status}`,
    headers: responseHeaders([
      ...(status === 201 ? (['Location'] as const) : []),
      ...(isList ? (['Link'] as const) : []),
      ...(hasValidators ? (['ETag', 'Last-Modified'] as const) : []),
    ]),
    content,
  })

  if (!declared || status === 204 || status === 205 || status === 304) return response()
  if (isSchema(declared)) {
    const { json, optional } = components.describe(declared, 'output')
    return response({ 'application/json': { schema: enveloped(spec, json, optional) } })
  }
  if (declared.kind === 'stream') return response({ [declared.mediaType]: { schema: recordOf(declared, components) } })
  const list = { type: 'array', items: components.describe(declared.schema, 'output').json }
  const schema = enveloped(spec, list, false, metaOf(declared.kind, components))
  return response({ 'application/json': { schema } }, true)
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
