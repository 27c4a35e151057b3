import { malformed } from '../problem/built-in.ts'
import { Problem } from '../problem/problem.ts'
import { type Bytes, collect, tooLarge } from './receive.ts'

export type Coding = 'gzip' | 'deflate'

/** Runtimes inflate each chunk whole, up to a thousandfold, before the limit can see it. So the chunks are small. */
const CHUNK_BYTES = 4096

/** The content coding of a request's body, if it has one. An unknown one is 415. */
export function codingOf({ headers }: Request): Coding | undefined {
  const coding = headers.get('content-encoding')?.toLowerCase().replace(/^x-/, '')
  if (!coding || coding === 'identity') return undefined
  if (coding === 'gzip' || coding === 'deflate') return coding
  throw new Problem(415, {
    detail: 'The Content-Encoding is not supported. Send gzip, deflate or none.',
    headers: { 'accept-encoding': 'gzip, deflate' },
  })
}

export async function inflate(bytes: Bytes, coding: Coding, maxBytes: number): Promise<Bytes> {
  // Some clients send deflate without its zlib header (RFC 9110 section 8.4.1.2).
  const [first = 0, second = 0] = bytes
  const isRaw = coding === 'deflate' && ((first & 0x0f) !== 8 || (first * 256 + second) % 31 !== 0)
  let offset = 0
  const source = new ReadableStream<Bytes>({
    pull(controller) {
      if (offset >= bytes.length) return controller.close()
      controller.enqueue(bytes.subarray(offset, offset + CHUNK_BYTES))
      offset += CHUNK_BYTES
    },
  })
  const inflated = source.pipeThrough(new DecompressionStream(isRaw ? 'deflate-raw' : coding))
  try {
    return await collect(inflated, maxBytes, () => tooLarge(maxBytes))
  } catch (error) {
    inflated.cancel().catch(() => {})
    throw error instanceof Problem ? error : malformed(`The body is not valid ${coding}, as its Content-Encoding says.`)
  }
}
