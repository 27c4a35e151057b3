import { Buffer, isUtf8 } from 'node:buffer'
import { resolvesWithin } from '../host/deadline.ts'
import { MAX_RESULT_BYTES, outOfTime, tooLarge } from './limits.ts'

/** A response's body as a Lambda result carries it. */
export interface LambdaBody {
  body: string
  isBase64Encoded: boolean
}

/** `text/*`, a type with a charset, and the formats of text that are filed under `application`. */
const TEXT_TYPE =
  /^\s*text\/|;\s*charset=(?!"?binary)|^[^;]*(?:json(?:l|-?lines|-seq|5)?|xml|ya?ml|toml|(?:java|ecma)script|urlencoded|graphql|sql|csv|jwt)\s*(?:;|$)/i

/**
 * Reads a response's body for a Lambda result. srvx goes by the media type alone, which garbles text that is compressed
 * or not UTF-8, and turns NDJSON into base64, which a REST API passes on undecoded.
 * It throws a problem for a body that is too large or too slow, and closes its source.
 */
export async function lambdaBody(response: Response, msLeft = () => Number.POSITIVE_INFINITY): Promise<LambdaBody> {
  const bytes = response.body ? await readWithin(response.body, msLeft) : Buffer.alloc(0)
  const isText = TEXT_TYPE.test(response.headers.get('content-type') ?? '') && isUtf8(bytes)
  const isBase64Encoded = bytes.length > 0 && !isText
  return { body: bytes.toString(isBase64Encoded ? 'base64' : 'utf8'), isBase64Encoded }
}

async function readWithin(body: ReadableStream<Uint8Array>, msLeft: () => number): Promise<Buffer> {
  const reader = body.getReader()
  const chunks: Uint8Array[] = []

  async function readAll(): Promise<void> {
    let size = 0
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length
      if (size > MAX_RESULT_BYTES) throw tooLarge()
      // A source that never waits gives no timer its turn. A body that comes in one piece is never late.
      if (chunks.length > 0 && msLeft() === 0) throw outOfTime()
      chunks.push(chunk.value)
    }
  }

  try {
    if (!(await resolvesWithin(msLeft(), readAll()))) throw outOfTime()
    return Buffer.concat(chunks)
  } catch (error) {
    reader.cancel().catch(() => {})
    throw error
  }
}
