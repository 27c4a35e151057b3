import { TEXT_EVENT_MARK } from '../http/event-stream.ts'
import { ProblemError } from './problem-error.ts'
import { cutOff, type ItemOf, parseRecord, readLines } from './read-lines.ts'
import { type ResponseLike, toStreamProblem } from './read-problem.ts'

/**
 * One event that `readEvents` gives.
 *
 * @example
 * const onPrice = ({ data, id }: ReceivedEvent<Price>) => cache.set(data.symbol, { ...data, id })
 */
export interface ReceivedEvent<TData> {
  data: TData
  /** Its name, by default `message`. */
  event: string
  /** The last id that the stream has set, to send as `Last-Event-ID` when reconnecting. */
  id: string | undefined
  /** The last wait before reconnecting that the stream has asked for, in milliseconds. */
  retry: number | undefined
}

/**
 * The events of an `sse` response, typed by its route when it comes from `hc`. It throws a `ProblemError` for an error
 * status or a `problem` event, and another error if the stream is cut off. Leaving the loop cancels the request.
 * Unlike an `EventSource`, it reads the answer to any request, and does not reconnect. It ends at `data: [DONE]`.
 *
 * @example
 * for await (const { data, id } of readEvents(await client.prices.$get())) console.log(id, data.price)
 */
export function readEvents<TResponse extends ResponseLike>(
  response: TResponse,
): AsyncGenerator<ReceivedEvent<ItemOf<TResponse, 'sse'>>, void>
/** For a response from plain `fetch`, name the type of an event's data. It is not checked. */
export function readEvents<TData>(response: Response): AsyncGenerator<ReceivedEvent<TData>, void>
export async function* readEvents(response: ResponseLike): AsyncGenerator<ReceivedEvent<unknown>, void> {
  let dataLines: string[] = []
  let event = ''
  let isText = false
  let id: string | undefined
  let retry: number | undefined

  // The fields are those of "Interpreting an event stream" in the HTML standard. A comment has an empty name.
  for await (const line of readLines(response, 'text/event-stream')) {
    const [, name, value = ''] = /^([^:]*):? ?(.*)$/s.exec(line) ?? []
    // APIs in OpenAI's style end with this, which is not JSON. In a text event it may be a user's words.
    if (name === 'data' && value.trim() === '[DONE]' && !isText && !dataLines.length) return
    if (name === 'data') dataLines.push(value)
    else if (name === 'event') event = value
    else if (name === 'id' && !value.includes('\0')) id = value || undefined
    else if (name === 'retry' && /^\d+$/.test(value)) retry = Number(value)
    else if (line === TEXT_EVENT_MARK) isText = true
    if (line) continue

    if (dataLines.length) {
      const text = dataLines.join('\n')
      const data: unknown = isText ? text : parseRecord(text)
      if (event === 'problem') throw new ProblemError(toStreamProblem(data))
      yield { data, event: event || 'message', id, retry }
    }
    dataLines = []
    event = ''
    isText = false
  }
  if (dataLines.length || event) throw cutOff()
}
