import { documentFor, toProblem } from '../handler/failure.ts'
import { logRequest } from '../handler/log.ts'
import { Problem } from '../problem/problem.ts'
import type { ReplyContext } from '../reply/builder.ts'
import type { StreamSource } from '../reply/declaration.ts'
import { addHeaders, type HeaderList } from '../reply/headers.ts'
import { toJson } from '../reply/json.ts'
import { Records, type StreamFormat } from './records.ts'

/** Answers with a stream once its first record is there, so that a failure before that is an ordinary problem. */
export async function writeStream(
  format: StreamFormat,
  source: StreamSource<unknown>,
  headers: HeaderList,
  { exchange, settings }: ReplyContext,
): Promise<Response> {
  const { request } = exchange
  const records = new Records(source, format)
  const encoder = new TextEncoder()

  /** Logs a failure that came after the status was sent, and gives the problem's JSON. */
  function report(error: unknown): string {
    const document = documentFor(toProblem(error, request), exchange, settings)
    logRequest(exchange, settings, { status: document.status, problemType: document.type, error })
    try {
      return toJson(document)
    } catch (unwritable) {
      return report(new Problem(500, { cause: unwritable }))
    }
  }

  function close(): void {
    request.signal.removeEventListener('abort', close)
    records.close().catch((error) => error?.name === 'AbortError' || report(error))
  }

  // Some runtimes cancel the body when the client leaves, and others only abort the signal.
  request.signal.addEventListener('abort', close)
  let first: string | undefined
  try {
    request.signal.throwIfAborted()
    first = await records.next()
    request.signal.throwIfAborted()
  } catch (error) {
    close()
    throw error
  }

  const init = { headers: addHeaders(Object.entries(format.headers), headers) }
  // Nobody would read or cancel the body of a HEAD.
  if (first === undefined || request.method === 'HEAD') {
    close()
    return new Response(null, init)
  }

  let isCancelled = false
  const body = new ReadableStream<Uint8Array>(
    {
      start: (controller) => controller.enqueue(encoder.encode(first)),
      async pull(controller) {
        let last: string | undefined
        try {
          const record = records.isClosed ? undefined : await records.next()
          if (record !== undefined && !records.isClosed) return controller.enqueue(encoder.encode(record))
        } catch (error) {
          if (!records.isClosed) last = format.failure(report(error))
        }
        close()
        if (isCancelled) return
        if (last) controller.enqueue(encoder.encode(last))
        controller.close()
      },
      cancel() {
        isCancelled = true
        close()
      },
    },
    { highWaterMark: 0 },
  )
  return new Response(body, init)
}
