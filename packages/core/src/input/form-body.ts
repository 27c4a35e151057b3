import { convertFields } from '../convert/convert-fields.ts'
import { FORM_RULES } from '../convert/form-controls.ts'
import type { Walk } from '../convert/walk.ts'
import type { Body } from '../read/body.ts'
import { multipartFields } from '../read/multipart.ts'
import { formFields } from '../read/urlencoded-form.ts'
import type { Model } from '../schema/model.ts'
import type { InputOf, OutputOf, Schema } from '../schema/schema.ts'
import { type BodyOptions, type BodyReader, createReader } from './body-reader.ts'

/**
 * Reads an HTML form, urlencoded or multipart, and converts each field to the type that the schema asks for.
 *
 * @example
 * route({ body: formBody(v.object({ age: v.number(), photo: v.file() })) }, ({ body, reply }) => reply.ok(body.age))
 */
export function formBody<TSchema extends Schema>(
  schema: TSchema,
  options?: BodyOptions,
): BodyReader<'form', InputOf<TSchema>, OutputOf<TSchema>>
/** Without a schema, the body is decoded and not validated. */
export function formBody(
  options?: BodyOptions,
): BodyReader<
  'form',
  Record<string, string | File | (string | File)[]>,
  Record<string, string | File | (string | File)[]>
>
export function formBody(first?: Schema | BodyOptions, second?: BodyOptions): BodyReader {
  return createReader(
    { kind: 'form', mediaTypes: ['application/x-www-form-urlencoded', 'multipart/form-data'], convert },
    first,
    second,
  )
}

function convert(model: Model, body: Body, walk: Walk): unknown {
  const isEmpty = !body.bytes.length
  if (isEmpty && body.mediaType !== 'application/x-www-form-urlencoded') return undefined
  const read = body.mediaType.startsWith('multipart/') ? multipartFields : formFields
  walk.form = FORM_RULES
  const value = convertFields(model, read(body, walk.limits), walk)
  // A form of nothing but unchecked boxes is sent as an empty body, and still says something.
  return isEmpty && !Object.keys(value ?? {}).length ? undefined : value
}
