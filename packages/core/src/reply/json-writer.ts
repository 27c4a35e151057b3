import { checkWritable, jsonText } from '../output/json-text.ts'
import type { OutputFilter } from '../output/output-filter.ts'
import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import type { Answer, ReplyScope, Written } from './answer.ts'

export type JsonWriter = (answer: Answer, scope: ReplyScope | undefined) => Awaitable<Written>

export const writeNothing: JsonWriter = ({ status, headers }) => ({ status, headers, body: null })

/** Returns the writer that passes data through `filter`, if there is one, and puts it in the route's envelope. */
export function jsonWriter(filter?: OutputFilter): JsonWriter {
  function write({ status, headers, meta }: Answer, scope: ReplyScope | undefined, data: unknown): Written {
    checkWritable(data)
    const envelope = scope?.settings.envelope
    const body =
      envelope === 'none'
        ? (data ?? null)
        : envelope === 'status'
          ? { status: 'OK', data, meta }
          : { data: data ?? null, meta }
    return { status, headers, body: jsonText(body, !!filter && !meta), mediaType: 'application/json' }
  }
  return (answer, scope) =>
    filter
      ? andThen(filter(answer.content), (data) => write(answer, scope, data))
      : write(answer, scope, answer.content)
}
