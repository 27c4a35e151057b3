import { malformed } from '../problem/built-in.ts'
import { Problem } from '../problem/problem.ts'

export type Bytes = Uint8Array<ArrayBuffer>

export function tooLarge(maxBytes: number): Problem {
  return new Problem(413, { detail: `The body is larger than the limit of ${maxBytes} bytes.` })
}

/** Reads a stream to its end, or to the first byte too many. The stream is not cancelled: that would cut the answer off. */
export async function collect(
  stream: ReadableStream<Uint8Array> | null,
  maxBytes: number,
  refuse: () => Problem,
): Promise<Bytes> {
  const reader = stream?.getReader()
  // One growing buffer, because a list of chunks costs many times its bytes when a client sends them one by one.
  let buffer = new Uint8Array()
  let size = 0
  try {
    for (;;) {
      const chunk = (await reader?.read())?.value
      if (!chunk) return size === buffer.length ? buffer : buffer.slice(0, size)
      const end = size + chunk.length
      if (end > maxBytes) throw refuse()
      if (end > buffer.length) {
        const grown = new Uint8Array(Math.min(Math.max(end, size * 2), maxBytes))
        grown.set(buffer)
        buffer = grown
      }
      buffer.set(chunk, size)
      size = end
    }
  } finally {
    reader?.releaseLock()
  }
}

/** Reads a request's body as it was sent, within a time. `refuse` makes the problem for one past `maxBytes`. */
export function receive(request: Request, maxBytes: number, timeoutMs: number, refuse: () => Problem): Promise<Bytes> {
  if (request.bodyUsed) throw new TypeError('The body was already read. Read a clone of the request instead.')
  const { headers } = request
  const length = headers.get('content-length')
  if (Number(length) > maxBytes) throw refuse()

  return new Promise((resolve, reject) => {
    // A known length lets the runtime read the body itself. Touching `request.body` doubles a small POST's cost on Node.
    const reading =
      length && !headers.has('transfer-encoding') ? request.arrayBuffer() : collect(request.body, maxBytes, refuse)
    const timer = setTimeout(() => {
      const detail = `The body did not arrive within ${timeoutMs} ms.`
      reject(new Problem(408, { detail, headers: { connection: 'close' } }))
    }, timeoutMs)
    reading.then(
      (body) => {
        clearTimeout(timer)
        resolve(body instanceof Uint8Array ? body : new Uint8Array(body))
      },
      (error) => {
        clearTimeout(timer)
        reject(error instanceof Problem ? error : malformed('The body broke off before its end.'))
      },
    )
  })
}
