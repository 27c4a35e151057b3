import type { RequestContext } from '../handler/exchange.ts'
import { documentFor, toProblem } from '../handler/failure.ts'
import { logRequest } from '../handler/log.ts'
import { Problem } from '../problem/problem.ts'
import type { StreamResponse, StreamSource } from '../reply/declaration.ts'
import { addHeaders, type HeaderList } from '../reply/headers.ts'
import { toJson } from '../reply/json.ts'
import type { Schema } from '../validate/schema.ts'
import { Records, type StreamFormat } from './records.ts'

/** The declaration of a stream in this format. Its types are those of the caller. */
export function streamOf(schema: Schema, format: StreamFormat): Omit<StreamResponse, '~types'> {
  return {
    kind: 'stream',
    mediaType: format.headers['content-type'],
    schema,
    filter() {
      throw new TypeError('Answer with reply.stream.')
    },
    write: (source, headers, context) => writeStream(format, source, headers, context),
  }
}

/** Answers with a stream once its first record is there, so that a failure before that is an ordinary problem. */
async function writeStream(
  format: StreamFormat,
  source: StreamSource<unknown>,
  headers: HeaderList,
  context: RequestContext,
): Promise<Response> {
  const { request } = context.exchange
  const records = new Records(source, format)
  const encoder = new TextEncoder()

  /** Logs a failure that came after the status was sent, and gives the problem's JSON. */
  function report(error: unknown): string {
    const document = documentFor(context, toProblem(error, request))
    logRequest(context, document.status, document.type, error)
    try {
      return toJson(document)
    } catch (unwritable) {
      return report(new Problem(500, { cause: unwritable }))
    }
  }

  function close(): void {
    request.signal.removeEventListener('abort', close)
    const closing = records.close().catch((error) => error?.name === 'AbortError' || report(error))
    context.exchange.waitUntil?.(closing)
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
