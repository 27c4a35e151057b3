import { inspectJson } from '../convert/inspect-json.ts'
import type { Shape } from '../convert/shape.ts'
import type { Walk } from '../convert/walk.ts'
import type { Body } from '../read/body.ts'
import { decodeText } from '../read/decode-text.ts'
import type { InputOf, OutputOf, Schema } from '../schema/schema.ts'
import { type BodyOptions, type BodyReader, createReader } from './body-reader.ts'

/**
 * Reads `application/json` and every `+json` type. JSON is never converted: `"36"` is not a number.
 *
 * @example
 * route({ body: jsonBody(NewUser, { maxBytes: 4096 }) }, ({ body, reply }) => reply.ok(body))
 */
export function jsonBody<TSchema extends Schema>(
  schema: TSchema,
  options?: BodyOptions,
): BodyReader<'json', InputOf<TSchema>, OutputOf<TSchema>>
/** Without a schema, the body is decoded and not validated. */
export function jsonBody(options?: BodyOptions): BodyReader<'json', unknown, unknown>
export function jsonBody(first?: Schema | BodyOptions, second?: BodyOptions): BodyReader {
  return createReader({ kind: 'json', mediaTypes: ['application/json'], convert }, first, second)
}

function convert(declared: Shape[], body: Body, walk: Walk): unknown {
  return body.bytes.length ? inspectJson(declared, decodeText(body), walk) : undefined
}
