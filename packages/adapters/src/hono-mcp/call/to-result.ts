import { problem } from '@fetchsuite/core'
import { isJsonObject, type JsonObject } from '../json-object.ts'
import { isJsonType } from '../tools/media-types.ts'

/** No type, any text but events, or a type that says that it is in UTF-8, as all of `reply.text` do. */
const TEXT_TYPE = /^(?!text\/event-stream)(?:$|text\/|[^;]+[/+](?:xml|yaml)\s*(?:;|$)|.*;\s*charset="?utf-8)/i

const textResult = (text: string): JsonObject => ({ content: [{ type: 'text', text }] })

export const errorResult = (text: string): JsonObject => ({ ...textResult(text), isError: true })

/** The route has run, so the model is told its status, and does not take a write for one that never happened. */
function unusable({ status }: Response, reason: string): JsonObject {
  const detail = `The route answered with status ${status}, but ${reason}.`
  return errorResult(JSON.stringify(problem(502, { title: 'The answer cannot be a result', detail })))
}

/** Stops what still writes a body. That may never finish, and how it ends changes no result. */
function discard(body: Pick<ReadableStream, 'cancel'> | null | undefined): void {
  body?.cancel().catch(() => {})
}

/** Gives `undefined` for a body that is too large. It throws for one that breaks off or is not UTF-8. */
async function readText({ body }: Response, maxBytes: number, signal: AbortSignal): Promise<string | undefined> {
  if (!body) return ''
  const reader = body.getReader()
  const stop = (): void => discard(reader)
  signal.addEventListener('abort', stop)
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true })
    let text = ''
    let size = 0
    while (true) {
      signal.throwIfAborted()
      const { done, value } = await reader.read()
      if (done && !signal.aborted) return text + decoder.decode()
      size += value?.length ?? 0
      if (size > maxBytes) return undefined
      text += decoder.decode(value, { stream: true })
    }
  } finally {
    signal.removeEventListener('abort', stop)
    stop()
  }
}

function objectIn(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text)
    return isJsonObject(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** A route's answer as a tool's result. None of its headers is in it, and a redirect is not followed. */
export async function toResult(response: Response, maxBytes: number, signal: AbortSignal): Promise<JsonObject> {
  const { status, headers } = response
  const mediaType = headers.get('content-type') ?? ''
  const isJson = isJsonType(mediaType)
  const isRedirect = status >= 300 && status < 400
  if (isRedirect || !(isJson || TEXT_TYPE.test(mediaType))) {
    discard(response.body)
    return unusable(response, isRedirect ? 'a call follows no redirect' : 'its body is a stream or a file')
  }

  const text = await readText(response, maxBytes, signal).catch(() => null)
  if (text === null) return unusable(response, 'its body broke off or is not UTF-8')
  if (text === undefined) return unusable(response, `its body is larger than the limit of ${maxBytes} bytes`)
  if (!response.ok) return errorResult(text || `The call failed with status ${status}.`)
  if (!text && !mediaType) return textResult(`The call succeeded with status ${status}.`)
  return { ...textResult(text), structuredContent: isJson ? objectIn(text) : undefined }
}
