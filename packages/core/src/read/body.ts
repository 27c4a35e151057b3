import { isAny, type Shape } from '../convert/shape.ts'
import type { Exchange } from '../handler/exchange.ts'
import type { Limits } from '../options.ts'
import { malformed } from '../problem/built-in.ts'
import { Problem } from '../problem/problem.ts'
import { compileCheck } from '../validate/check-input.ts'
import type { Outcome } from '../validate/run-schema.ts'
import type { BodyReader, Bytes } from './body-reader.ts'
import { mediaTypeOf } from './header-params.ts'
import { inflate } from './inflate.ts'
import { receive } from './receive.ts'

/** Returns a function that picks a reader by Content-Type, and reads and checks the body with it. */
export function compileBody(
  readers: readonly BodyReader[],
  limits: Required<Limits>,
): (exchange: Exchange) => Promise<Outcome> {
  const choices = new Map(
    readers.flatMap((reader) => {
      if (!reader.convert) throw new TypeError('Give body a reader, like jsonBody(schema).')
      const choice = { ...reader, check: compileCheck('body', reader.schema, reader.convert, limits) }
      return reader.mediaTypes.map((type) => [type.toLowerCase(), choice] as const)
    }),
  )
  const [fallback] = choices.values()
  const accept = [...choices.keys()].join(', ')
  const unsupported = (detail = `The Content-Type must be one of: ${accept}.`): Problem =>
    new Problem(415, { detail, headers: { accept } })

  return async (exchange) => {
    const { request } = exchange
    const { headers } = request
    const contentType = headers.get('content-type') ?? ''
    const coding = headers.get('content-encoding')
    const mediaType = choices.has(contentType) ? contentType : mediaTypeOf(contentType)
    const chosen =
      choices.get(mediaType) ??
      choices.get(mediaType.replace(/^.*\+json$/, 'application/json')) ??
      choices.get(mediaType.replace(/\/.*/, '/*')) ??
      choices.get('*/*')
    const { schema, check, verify, maxBytes } = chosen ?? (fallback as NonNullable<typeof fallback>)

    // Without a reader, the body is read only to learn whether it is empty: its first byte is one too many.
    const limit = chosen
      ? (maxBytes ?? (mediaType.startsWith('multipart/') ? limits.maxMultipartBytes : limits.maxBytes))
      : 0
    const refuse = (): Problem =>
      chosen ? new Problem(413, { detail: `The body is larger than the limit of ${limit} bytes.` }) : unsupported()
    const read = (): Promise<Bytes> => receive(request, limit, refuse, limits.bodyTimeoutMs)

    let bytes = await (exchange.shareBody?.(read) ?? read())
    if (bytes.length > limit) throw refuse()
    if (verify && (await verify(bytes, request)) === false)
      throw new Problem(401, { detail: 'The signature is not valid.' })
    if (coding && bytes.length) bytes = await inflate(bytes, coding, limit, refuse)

    const checking = check({ bytes, mediaType, contentType, unsupported })
    if (bytes.length) return checking
    // Only the schema knows whether it is optional. `unknown` takes `undefined` too, but does not mean that.
    const outcome = await checking
    if (outcome.violations || !schema || isAny(schema as Shape)) throw malformed('The body is empty.')
    return outcome
  }
}
