import { mediaTypeOf } from '../http/header-params.ts'
import type { Streamed } from '../reply/reply.ts'
import { ProblemError } from './problem-error.ts'
import { type ResponseLike, readProblem } from './read-problem.ts'

type ItemIn<TBody, TFormat> = unknown extends TBody
  ? unknown
  : TBody extends Streamed<TFormat, infer TItem>
    ? TItem
    : never

/** The items of whichever response in a union is a stream of this format. A plain `Response` has unknown ones. */
export type ItemOf<TResponse extends ResponseLike, TFormat> = ItemIn<Awaited<ReturnType<TResponse['json']>>, TFormat>

export function cutOff(): Error {
  return new Error('The stream was cut off in the middle of a record.')
}

/** The message of `JSON.parse` would quote the record, which may then end up in a log. */
export function parseRecord(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch {
    throw new SyntaxError('A record of the stream is not valid JSON.')
  }
}

/** The lines of a successful response, read no faster than they are asked for. Leaving early cancels the body. */
export async function* readLines(response: ResponseLike, mediaType: string): AsyncGenerator<string, void> {
  if (response.status === 204) return
  try {
    if (response.status < 200 || response.status > 299) throw new ProblemError(await readProblem(response))
    const contentType = response.headers.get('content-type')
    const sent = contentType && mediaTypeOf(contentType)
    if (sent !== mediaType) throw new TypeError(`Expected ${mediaType}, but the response is ${sent ?? 'untyped'}.`)
  } catch (error) {
    response.body?.cancel().catch(() => {})
    throw error
  }

  const reader = response.body?.getReader()
  const decoder = new TextDecoder()
  let unfinished = ''
  let endedInCr = false
  try {
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      const text = decoder.decode(chunk.value, { stream: true })
      // A CRLF that two chunks share is one line break.
      const lines = text.slice(endedInCr && text[0] === '\n' ? 1 : 0).split(/\r\n?|\n/)
      if (text) endedInCr = text.endsWith('\r')
      lines[0] = unfinished + lines[0]
      unfinished = lines.pop() ?? ''
      yield* lines
    }
  } finally {
    reader?.cancel().catch(() => {})
  }
  if (unfinished + decoder.decode()) throw cutOff()
}
