import { fromBinary, toBinary } from './binary.ts'
import { inTime } from './deadline.ts'

/** A response as it is stored. */
export interface Answer {
  status: number
  headers: [name: string, value: string][]
  /** In base64. It is `null` for a response without a body, and absent if the body could not be kept. */
  body?: string | null
}

/** A cookie is a credential. The rest is true of one transfer only, and the host writes it anew. */
const NEVER_KEPT = /^(?:set-cookie|connection|content-length|date|keep-alive|transfer-encoding)$/

/** What is kept of an answer that is too large: enough to say what happened, and small enough for any store. */
export function outlineOf({ status, headers }: Answer): Answer {
  return { status, headers: headers.filter(([name]) => name === 'location') }
}

/**
 * Copies a response for the store, and leaves it readable. The headers that middleware had set `earlier` are left out,
 * such as a request id or those of CORS: it sets them again for a replay, with that request's values.
 */
export async function answerOf(response: Response, earlier: Headers, maxBytes: number): Promise<Answer> {
  const isOwn = (name: string, value: string): boolean => name === 'content-type' || earlier.get(name) !== value
  const headers = [...response.headers].filter(([name, value]) => !NEVER_KEPT.test(name) && isOwn(name, value))
  const answer: Answer = { status: response.status, headers }
  // A WebSocket or an event stream, from a route that did not declare it, has no end to wait for.
  if (response.status < 200 || response.headers.get('content-type')?.startsWith('text/event-stream'))
    return outlineOf(answer)
  try {
    return { ...answer, body: await bodyOf(response.clone(), maxBytes) }
  } catch {
    // It is too large, too slow or broken. The handler has run all the same.
    return outlineOf(answer)
  }
}

async function bodyOf({ body }: Response, maxBytes: number): Promise<string | null> {
  if (!body) return null
  const reader = body.getReader()
  try {
    return btoa(await inTime(readBinary(reader, maxBytes), 'The answer'))
  } finally {
    // A clone that is left open would hold on to all that the client goes on to read.
    reader.cancel().catch(() => {})
  }
}

async function readBinary(reader: ReadableStreamDefaultReader<Uint8Array>, maxBytes: number): Promise<string> {
  let binary = ''
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if (binary.length + next.value.length > maxBytes) throw new RangeError('The answer is too large.')
    binary += toBinary(next.value)
  }
  return binary
}

export function replayOf({ status, headers, body }: Answer): Response {
  const replayed = new Headers(headers)
  replayed.set('idempotent-replayed', 'true')
  return new Response(body ? fromBinary(atob(body)) : null, { status, headers: replayed })
}
