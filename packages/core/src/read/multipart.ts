import {
  MaxHeaderSizeExceededError,
  MaxPartsExceededError,
  type MultipartPart,
  parseMultipart,
} from '@remix-run/multipart-parser'
import type { Limits } from '../options.ts'
import { malformed, tooManyFields } from '../problem/built-in.ts'
import { Problem } from '../problem/problem.ts'
import type { Body } from './body-reader.ts'
import { decoderFor, detectDecoder } from './decode-text.ts'
import { type Field, unescapeUtf8 } from './field.ts'
import { paramOf } from './header-params.ts'
import { addField } from './urlencoded.ts'

/** The body's own limit has been applied by now. */
const NO_SIZE_LIMITS = { maxFileSize: Infinity, maxTotalSize: Infinity }

/** Reads `multipart/form-data` (RFC 7578) with one parser on every runtime, since their own ones disagree. */
export function multipartFields({ bytes, contentType }: Body, limits: Required<Limits>): Field[] {
  const boundary = paramOf(contentType, 'boundary')
  if (!boundary) throw malformed('The Content-Type has no boundary. Let the client set this header itself.')

  const fields: Field[] = []
  let charset = paramOf(contentType, 'charset')
  try {
    for (const part of parseMultipart(bytes, { boundary, maxParts: limits.maxFields, ...NO_SIZE_LIMITS })) {
      const field = toField(part, charset)
      if (!field) continue
      addField(fields, field, limits)
      // RFC 7578 section 4.6.
      if (field.key === '_charset_' && typeof field.value === 'string') charset = field.value
    }
  } catch (error) {
    if (error instanceof Problem) throw error
    if (error instanceof MaxPartsExceededError) throw tooManyFields(limits.maxFields)
    if (error instanceof MaxHeaderSizeExceededError) throw malformed('The headers of a multipart part exceed 8 KiB.')
    throw malformed('The multipart body is cut short, or does not follow the boundary in its Content-Type.')
  }
  return fields
}

function headersOf(part: MultipartPart): MultipartPart['headers'] {
  try {
    return part.headers
  } catch {
    throw malformed('A field name or file name in the multipart body is not valid UTF-8.')
  }
}

/** Gives `undefined` for an untouched file input, which has an empty file name and no content. */
function toField(part: MultipartPart, formCharset: string | undefined): Field | undefined {
  const headers = headersOf(part)
  const disposition = headers['content-disposition'] ?? ''
  const type = headers['content-type'] ?? ''
  const key = nameIn(disposition, 'name')
  if (key === undefined) throw malformed('A multipart part has no name in its Content-Disposition.')
  if (!/^(binary|[78]bit)$/i.test(headers['content-transfer-encoding'] ?? 'binary')) {
    throw malformed('A multipart part has a Content-Transfer-Encoding. Send its bytes as they are.')
  }

  const fileName = extendedName(disposition) ?? nameIn(disposition, 'filename')
  // The parts are views of the body's own buffer, which is never a shared one.
  if (fileName) return { key, value: new File(part.content as BlobPart[], lastSegment(fileName), { type }) }

  if (fileName === '' && !part.size) return undefined

  const { bytes } = part
  const decoder = detectDecoder(bytes, paramOf(type, 'charset') ?? formCharset)
  try {
    return { key, value: decoder.decode(bytes) }
  } catch {
    return { key, value: '\ufffd', undecodable: decoder.encoding.toUpperCase() }
  }
}

/** Browsers percent-encode a quote and line breaks; other clients escape with `\`, which a Windows path holds bare. */
function nameIn(disposition: string, param: string): string | undefined {
  return paramOf(disposition, param, /\\(["\\])/g)?.replace(/%22|%0D|%0A/g, decodeURIComponent)
}

/** The `filename*` of RFC 8187, which .NET sends beside a `filename` that it has mangled. */
function extendedName(disposition: string): string | undefined {
  const [charset, , name] = paramOf(disposition, 'filename*')?.split(/'(.*?)'(.*)/) ?? []
  return name && decoderFor(charset).encoding === 'utf-8' ? unescapeUtf8(name) : undefined
}

/** A name that is safe to join to a folder. */
function lastSegment(fileName: string): string {
  return fileName.split(/[/\\]/).findLast((segment) => !/^\.{0,2}$/.test(segment)) ?? 'file'
}
