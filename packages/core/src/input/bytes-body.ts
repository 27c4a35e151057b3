import type { Model } from '../model/model.ts'
import type { InputOf, OutputOf, Schema } from '../model/schema.ts'
import type { Body } from '../read/body.ts'
import { type BodyOptions, type BodyReader, createReader } from './body-reader.ts'

/**
 * Reads a body of any media type as a `Uint8Array`.
 *
 * @example
 * route({ body: bytesBody({ mediaTypes: ['image/*'] }) }, ({ body, reply }) => reply.ok(body.length))
 */
export function bytesBody<TSchema extends Schema>(
  schema: TSchema,
  options?: BodyOptions,
): BodyReader<'bytes', InputOf<TSchema>, OutputOf<TSchema>>
/** Without a schema, the body is decoded and not validated. */
export function bytesBody(options?: BodyOptions): BodyReader<'bytes', Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>>
export function bytesBody(first?: Schema | BodyOptions, second?: BodyOptions): BodyReader {
  return createReader({ kind: 'bytes', mediaTypes: ['*/*'], convert }, first, second)
}

function convert(_model: Model, { bytes }: Body): Uint8Array | undefined {
  return bytes.length ? bytes : undefined
}
