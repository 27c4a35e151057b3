import { mediaTypeOf } from '../http/header-params.ts'
import { takesAnything } from '../libraries/model-of.ts'
import type { Outcome } from '../model/outcome.ts'
import { malformed } from '../problem/built-in.ts'
import { Problem } from '../problem/problem.ts'
import { Arrival } from '../read/arrival.ts'
import type { Body } from '../read/body.ts'
import { inflate } from '../read/inflate.ts'
import type { Limits } from '../read/limits.ts'
import { type Refuse, receive } from '../read/receive.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import type { BodyReader } from './body-reader.ts'
import { planCheck } from './check-input.ts'
import { isExtending } from './extending-reader.ts'
import type { Incoming, InputSettings, Source, SourceMaker } from './source.ts'

interface PlannedReader extends BodyReader {
  check(body: Body): Awaitable<Outcome>
}

/** A body, with what its headers have decided about it. Its `bytes` are empty until they arrive. */
interface Upload extends Body {
  reader: PlannedReader
  coding: string | null
  limit: number
}

const noReader = (): Error => new TypeError('Give body a reader, like jsonBody(schema).')

function readersByType(readers: readonly BodyReader[], settings: InputSettings): Map<string, PlannedReader> {
  const byType = new Map<string, PlannedReader>()
  for (const reader of readers) {
    if (!reader.convert) throw noReader()
    const limits = { ...settings.limits, maxBytes: reader.maxBytes ?? settings.limits.maxBytes }
    const planned = { ...reader, check: planCheck('body', reader.schema, reader, { ...settings, limits }) }
    for (const type of reader.mediaTypes.map(mediaTypeOf)) {
      if (byType.has(type)) throw new TypeError(`Give body one reader for ${type}.`)
      byType.set(type, planned)
    }
  }
  if (!byType.size) throw noReader()
  return byType
}

/** Picks a reader by Content-Type, and reads and checks the body with it. */
export const bodySource: SourceMaker = ({ body }, settings) => {
  if (!body) return undefined
  const { limits } = settings
  const byType = readersByType([body].flat(), settings)
  const noBytes = new Uint8Array()
  const readers: BodyReader[] = [...byType.values()]
  const accept = [...byType.keys()].join(', ')
  const unsupported = (detail = `The Content-Type must be one of: ${accept}.`): Problem =>
    new Problem(415, { detail, headers: { accept } })
  const refuse: Refuse = (limit) =>
    limit ? new Problem(413, { detail: `The body is larger than the limit of ${limit} bytes.` }) : unsupported()
  const choose = (mediaType: string): PlannedReader | undefined =>
    byType.get(mediaType) ??
    byType.get(mediaType.replace(/^.*\+json$/, 'application/json')) ??
    byType.get(mediaType.replace(/\/.*/, '/*')) ??
    byType.get('*/*')

  function open(incoming: Incoming): Arrival<Upload> {
    const { request } = incoming
    const { headers } = request
    const contentType = headers.get('content-type') ?? ''
    const exact = byType.get(contentType)
    const mediaType = exact ? contentType : mediaTypeOf(contentType)
    const chosen = exact ?? choose(mediaType)
    // Without a reader, the body is read only to learn whether it is empty: its first byte is one too many.
    const limit = chosen
      ? (chosen.maxBytes ?? (mediaType.startsWith('multipart/') ? limits.maxMultipartBytes : limits.maxBytes))
      : 0
    const coding = headers.get('content-encoding')
    const reader = chosen ?? (readers[0] as PlannedReader)
    const upload: Upload = { bytes: noBytes, mediaType, contentType, unsupported, reader, coding, limit }

    const fill = (buffer: ArrayBuffer): Upload => {
      upload.bytes = new Uint8Array(buffer)
      return upload
    }
    const read = (): Promise<ArrayBuffer> => receive(request, limit, refuse)
    return new Arrival(incoming.shareBody?.(read) ?? read(), limits.bodyTimeoutMs, fill)
  }

  function check(request: Request, upload: Upload): Awaitable<Outcome> {
    const { bytes, reader, coding, limit } = upload
    if (bytes.length > limit) throw refuse(limit)
    const isUsual = bytes.length && !coding && !reader.verify && !reader.prepare
    return isUsual ? reader.check(upload) : checkUnusual(upload, request, refuse, limits)
  }

  const source: Source = { name: 'body', place: 'body', receive: open, check }
  return readers.find(isExtending)?.extend(source, { readers, choose, limits, refuse, unsupported }) ?? source
}

/** Checks a body that is signed, compressed or empty, or whose reader has to prepare it. */
async function checkUnusual(
  upload: Upload,
  request: Request,
  refuse: Refuse,
  limits: Required<Limits>,
): Promise<Outcome> {
  const { bytes, coding, limit } = upload
  const { schema, check, verify, prepare } = upload.reader
  if ((await verify?.(bytes, request)) === false) {
    // RFC 9110 section 15.5.2: a 401 has a challenge.
    throw new Problem(401, { detail: 'The signature is not valid.', headers: { 'www-authenticate': 'Signature' } })
  }
  if (coding && bytes.length) upload.bytes = await inflate(bytes, coding, limit, refuse)
  await prepare?.(upload, limits)

  const outcome = await check(upload)
  // Only the schema knows whether it is optional. `unknown` takes `undefined` too, but does not mean that.
  if (!upload.bytes.length && (outcome.violations || !schema || takesAnything(schema)))
    throw malformed('The body is empty.')
  return outcome
}
