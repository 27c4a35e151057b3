import type { Awaitable } from '../awaitable.ts'
import { isAny, type Shape } from '../convert/shape.ts'
import type { RequestContext } from '../handler/exchange.ts'
import type { Step } from '../handler/plan.ts'
import type { Limits } from '../options.ts'
import { malformed } from '../problem/built-in.ts'
import { Problem } from '../problem/problem.ts'
import { compileCheck } from '../validate/check-input.ts'
import type { Outcome } from '../validate/run-schema.ts'
import type { Arrival } from './arrival.ts'
import type { Body, BodyReader } from './body-reader.ts'
import { mediaTypeOf } from './header-params.ts'
import { inflate } from './inflate.ts'
import { type Refuse, receive } from './receive.ts'

interface CompiledReader extends BodyReader {
  check(body: Body): Awaitable<Outcome>
}

/** A body, with what its headers have decided about it. Its `bytes` are empty until they arrive. */
export interface Upload extends Body {
  reader: CompiledReader
  coding: string | null
  limit: number
}

const noReader = (): Error => new TypeError('Give body a reader, like jsonBody(schema).')

function readersByType(readers: readonly BodyReader[], limits: Required<Limits>): Map<string, CompiledReader> {
  const byType = new Map<string, CompiledReader>()
  for (const reader of readers) {
    if (!reader.convert) throw noReader()
    const check = compileCheck('body', reader.schema, reader.convert, limits)
    for (const type of reader.mediaTypes.map(mediaTypeOf)) {
      if (byType.has(type)) throw new TypeError(`Give body one reader for ${type}.`)
      byType.set(type, { ...reader, check })
    }
  }
  if (!byType.size) throw noReader()
  return byType
}

/** Returns the steps that pick a reader by Content-Type, and read and check the body with it. */
export function compileBody(readers: readonly BodyReader[], limits: Required<Limits>): Step[] {
  const byType = readersByType(readers, limits)
  const noBytes = new Uint8Array()
  const [fallback] = byType.values()
  const accept = [...byType.keys()].join(', ')
  const unsupported = (detail = `The Content-Type must be one of: ${accept}.`): Problem =>
    new Problem(415, { detail, headers: { accept } })
  const refuse: Refuse = (limit) =>
    limit ? new Problem(413, { detail: `The body is larger than the limit of ${limit} bytes.` }) : unsupported()

  function open(context: RequestContext): unknown {
    const { exchange } = context
    const { request } = exchange
    const { headers } = request
    const contentType = headers.get('content-type') ?? ''
    const exact = byType.get(contentType)
    const mediaType = exact ? contentType : mediaTypeOf(contentType)
    const chosen =
      exact ??
      byType.get(mediaType) ??
      byType.get(mediaType.replace(/^.*\+json$/, 'application/json')) ??
      byType.get(mediaType.replace(/\/.*/, '/*')) ??
      byType.get('*/*')
    // Without a reader, the body is read only to learn whether it is empty: its first byte is one too many.
    const limit = chosen
      ? (chosen.maxBytes ?? (mediaType.startsWith('multipart/') ? limits.maxMultipartBytes : limits.maxBytes))
      : 0
    const coding = headers.get('content-encoding')
    const reader = chosen ?? (fallback as CompiledReader)
    context.upload = { bytes: noBytes, mediaType, contentType, unsupported, reader, coding, limit }

    const read = (): Arrival => receive(request, limit, refuse, limits.bodyTimeoutMs)
    // A framework keeps a real promise. Awaiting the thenable would take two more turns to make one.
    return exchange.shareBody?.(() => new Promise((resolve, reject) => read().then(resolve, reject))) ?? read()
  }

  function check(context: RequestContext, buffer: ArrayBuffer): Awaitable<Outcome> {
    const bytes = new Uint8Array(buffer)
    const upload = context.upload as Upload
    const { reader, coding, limit } = upload
    if (bytes.length > limit) throw refuse(limit)
    upload.bytes = bytes
    return bytes.length && !coding && !reader.verify
      ? reader.check(upload)
      : checkUnusual(upload, context.exchange.request, refuse)
  }

  return [open, check]
}

/** Checks a body that is signed, compressed or empty. */
async function checkUnusual(upload: Upload, request: Request, refuse: Refuse): Promise<Outcome> {
  const { bytes, coding, limit } = upload
  const { schema, check, verify } = upload.reader
  if ((await verify?.(bytes, request)) === false) throw new Problem(401, { detail: 'The signature is not valid.' })
  if (coding && bytes.length) upload.bytes = await inflate(bytes, coding, limit, refuse)

  const outcome = await check(upload)
  // Only the schema knows whether it is optional. `unknown` takes `undefined` too, but does not mean that.
  if (!upload.bytes.length && (outcome.violations || !schema || isAny(schema as Shape)))
    throw malformed('The body is empty.')
  return outcome
}
