import { malformed } from '../problem/built-in.ts'
import { Problem } from '../problem/problem.ts'
import type { Bytes } from './body-reader.ts'

/** Reads a stream to its end, or to the first byte too many. The stream is not cancelled: that would cut the answer off. */
export async function collect(
  stream: ReadableStream<Uint8Array> | null,
  maxBytes: number,
  refuse: () => Problem,
): Promise<Bytes> {
  // One growing buffer, because a list of chunks costs many times its bytes when a client sends them one by one.
  let bytes = new Uint8Array()
  let size = 0
  for await (const chunk of stream?.values({ preventCancel: true }) ?? []) {
    const end = size + chunk.length
    if (end > maxBytes) throw refuse()
    if (end > bytes.length) bytes = new Uint8Array(bytes.buffer.transfer(Math.min(end * 2, maxBytes)))
    bytes.set(chunk, size)
    size = end
  }
  return new Uint8Array(bytes.buffer.transfer(size))
}

/** Reads a request's body as it was sent, within a time. `refuse` makes the problem for one past `maxBytes`. */
export function receive(request: Request, maxBytes: number, refuse: () => Problem, timeoutMs: number): Promise<Bytes> {
  const length = request.headers.get('content-length')
  if (request.bodyUsed) throw new TypeError('The body was already read.')
  if (Number(length) > maxBytes) throw refuse()
  // A known length lets the runtime read the body itself; touching `request.body` doubles a small POST's cost on Node.
  // Each runtime refuses a request that is also chunked, or removes its length (RFC 9112 section 6.3).
  const reading = length ? request.bytes() : collect(request.body, maxBytes, refuse)

  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout> | undefined
    let isSettled = false
    const startTimer = (): void => {
      if (!isSettled) timer = setTimeout(() => reject(tooSlow(timeoutMs)), timeoutMs)
    }
    const stopTimer = (): void => {
      isSettled = true
      if (timer) clearTimeout(timer)
    }
    reading.then(
      (bytes) => {
        stopTimer()
        resolve(bytes)
      },
      (error) => {
        stopTimer()
        reject(error instanceof Problem ? error : malformed('The body is cut short.'))
      },
    )
    // Only Deno gives a body that has already arrived within two turns. There, a timer is a sixth of a small request.
    if ('Deno' in globalThis) Promise.resolve().then().then(startTimer)
    else startTimer()
  })
}

function tooSlow(timeoutMs: number): Problem {
  return new Problem(408, {
    detail: `The body took longer than the limit of ${timeoutMs} ms.`,
    headers: { connection: 'close' },
  })
}
