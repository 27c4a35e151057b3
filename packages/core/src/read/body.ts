import { type Awaitable, andThen } from '../awaitable.ts'
import { isAny } from '../convert/shape.ts'
import type { Exchange } from '../handler/exchange.ts'
import type { Limits } from '../options.ts'
import { malformed } from '../problem/built-in.ts'
import { Problem } from '../problem/problem.ts'
import { compileCheck, type InputCheck } from '../validate/check-input.ts'
import { type Outcome, runSchema } from '../validate/run-schema.ts'
import type { Body, BodyReader } from './body-reader.ts'
import { codingOf, inflate } from './inflate.ts'
import { type Bytes, receive, tooLarge } from './receive.ts'

interface Choice {
  reader: BodyReader
  check: InputCheck
}

/** Returns a function that picks a reader by Content-Type, and reads and checks the body with it. */
export function compileBody(
  readers: readonly BodyReader[],
  limits: Required<Limits>,
): (exchange: Exchange) => Promise<Outcome> {
  if (!readers.length || !readers.every((reader) => reader?.convert)) {
    throw new TypeError('Give body a reader, such as jsonBody(schema).')
  }
  const choices = new Map<string, Choice>()
  for (const reader of readers) {
    const choice = { reader, check: compileCheck('body', reader.schema, limits) }
    for (const type of reader.mediaTypes) {
      if (choices.has(type.toLowerCase())) throw new TypeError(`Give body only one reader for ${type}.`)
      choices.set(type.toLowerCase(), choice)
    }
  }
  const [first] = choices.values()
  const accept = [...choices.keys()].join(', ')

  function choose(mediaType: string): Choice | undefined {
    return (
      choices.get(mediaType) ??
      (mediaType.endsWith('+json') ? choices.get('application/json') : undefined) ??
      choices.get(`${mediaType.split('/')[0]}/*`) ??
      choices.get('*/*')
    )
  }

  function unsupported(): Problem {
    return new Problem(415, { detail: `The Content-Type must be one of: ${accept}.`, headers: { accept } })
  }

  /** Only the schema knows whether it is optional. `unknown` takes `undefined` too, but does not mean that. */
  async function checkEmpty({ reader: { schema }, check }: Choice): Promise<Outcome> {
    const isVague = schema && '~run' in schema && isAny(check.shape)
    const outcome = schema && !isVague && (await runSchema(schema, undefined, 1))
    if (outcome && !outcome.violations) return outcome
    throw malformed(`The body is empty. Send one of: ${accept}.`)
  }

  function parse(choice: Choice, body: Body): Awaitable<Outcome> {
    try {
      return choice.check.run(choice.reader.convert, body, () => checkEmpty(choice))
    } catch (error) {
      // RFC 9110 section 15.5.16: an unknown charset is a fault of the media type too.
      throw error instanceof Problem && error.status === 415 ? error.with({ headers: { accept } }) : error
    }
  }

  return (exchange) => {
    const { request } = exchange
    const contentType = request.headers.get('content-type') ?? ''
    const mediaType = choices.has(contentType) ? contentType : contentType.replace(/;.*/, '').trim().toLowerCase()
    const chosen = choose(mediaType)
    const choice = chosen ?? (first as Choice)
    const { verify, maxBytes = mediaType.startsWith('multipart/') ? limits.maxMultipartBytes : limits.maxBytes } =
      choice.reader
    const coding = codingOf(request)

    // Without a reader, the body is read only to learn whether it is empty: its first byte is one too many.
    const allowed = chosen ? maxBytes : 0
    const refuse = (): Problem => (chosen ? tooLarge(maxBytes) : unsupported())
    const read = (): Promise<Bytes> => receive(request, allowed, limits.bodyTimeoutMs, refuse)

    const decode = (sent: Bytes): Awaitable<Outcome> =>
      andThen(coding && sent.length ? inflate(sent, coding, maxBytes) : sent, (bytes) =>
        parse(choice, { bytes, mediaType, contentType }),
      )
    return (exchange.shareBody?.(read) ?? read()).then((sent) => {
      if (sent.length > allowed) throw refuse()
      if (!verify) return decode(sent)
      return andThen(verify(sent, request), (verdict) => {
        if (verdict === false) throw new Problem(401, { detail: 'The signature of the body is missing or wrong.' })
        return decode(sent)
      })
    })
  }
}
