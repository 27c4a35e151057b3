import { malformed } from '../problem/built-in.ts'
import { Problem } from '../problem/problem.ts'

/** Reads a stream to its end, or to the first byte too many. The stream is not cancelled: that would cut the answer off. */
export async function collect(
  stream: ReadableStream<Uint8Array> | null,
  maxBytes: number,
  refuse: () => Problem,
): Promise<ArrayBuffer> {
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
  return bytes.buffer.transfer(size)
}

/** Reads a request's body as it was sent, within a time. `refuse` makes the problem for one past `maxBytes`. */
export function receive(
  request: Request,
  maxBytes: number,
  refuse: () => Problem,
  timeoutMs: number,
): Promise<ArrayBuffer> {
  const { headers } = request
  const length = headers.get('content-length')
  if (request.bodyUsed) throw new TypeError('The body was already read.')
  if (Number(length) > maxBytes) throw refuse()

  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(
        new Problem(408, {
          detail: `The body took longer than the limit of ${timeoutMs} ms.`,
          headers: { connection: 'close' },
        }),
      )
    }, timeoutMs)
    // A known length lets the runtime read the body itself. Touching `request.body` doubles a small POST's cost on Node.
    const reading =
      length && !headers.get('transfer-encoding') ? request.arrayBuffer() : collect(request.body, maxBytes, refuse)
    reading
      .then(resolve, (error) => reject(error instanceof Problem ? error : malformed('The body is cut short.')))
      .then(() => clearTimeout(timer))
  })
}
