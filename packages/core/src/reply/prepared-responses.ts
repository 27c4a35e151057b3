import { type ByStatus, forStatus } from '../http/by-status.ts'
import { isSchema, type Schema } from '../model/schema.ts'
import type { OutputFilter } from '../output/output-filter.ts'
import {
  bodiesOf,
  type Declaration,
  type DeclaredBody,
  type HeaderCheck,
  type Responses,
  type Writers,
} from './declaration.ts'
import { jsonWriter, writeNothing } from './json-writer.ts'

/** How one declared status is written. */
export interface PreparedResponse extends Writers {
  checkHeaders?: HeaderCheck | undefined
}

export type PreparedResponses = ByStatus<PreparedResponse>

type FilterOf = (schema: Schema) => OutputFilter

function writersOf(key: string, { body, mediaType }: Partial<DeclaredBody>, filterOf: FilterOf): Writers {
  if (body === null) return { data: writeNothing }
  if (isSchema(body)) return { data: jsonWriter(filterOf(body), mediaType) }
  if (!body?.writers || ('schema' in body && !isSchema(body.schema)))
    throw new TypeError(`Give responses.${key} a schema, or null. For a list of items, use an array schema.`)
  return body.writers(filterOf, mediaType)
}

function prepare(key: string, declared: Declaration, filterOf: FilterOf): PreparedResponse {
  // `[User]` is meant as an array of users.
  const bodies: Partial<DeclaredBody>[] =
    Array.isArray(declared) && declared.length < 2 && declared.every(isSchema) ? [{}] : bodiesOf(declared)
  if (!/^(?:[1-5]\d\d|[2-5]XX|default)$/.test(key))
    throw new TypeError(`Replace responses.${key} with a status, a range like '4XX', or default.`)
  const writers: Writers = Object.assign({}, ...bodies.map((body) => writersOf(key, body, filterOf)))
  const checks = new Set(bodies.flatMap(({ checkHeaders }) => checkHeaders ?? []))
  if (Object.keys(writers).length < bodies.length || checks.size > 1)
    throw new TypeError(`Give responses.${key} one JSON body, text, stream or download at most, and its headers once.`)
  return { ...writers, checkHeaders: [...checks][0] }
}

/** Works out a route's `responses` once. */
export function prepareResponses(responses: Responses, filterOf: FilterOf): PreparedResponses {
  return Object.fromEntries(Object.entries(responses).map(([key, declared]) => [key, prepare(key, declared, filterOf)]))
}

/** Lets a response that `reply` did not make pass only where it gets around no declaration: as a redirect or a failure. */
export function checkForeign(responses: PreparedResponses | undefined, response: Response): Response {
  const declared = responses && forStatus(responses, response.status)
  const hasBody = declared && declared.data !== writeNothing && response.body
  if (!responses || !(response.ok || hasBody)) return response
  throw new TypeError('Return a reply, or reply.raw(response).')
}
