import { ProblemError } from './problem-error.ts'
import { type ItemOf, parseRecord, readLines } from './read-lines.ts'
import { isObject, type ResponseLike, toStreamProblem } from './read-problem.ts'

/**
 * The items of an `ndjson` response, typed by its route when it comes from `hc`. It throws a `ProblemError` for an
 * error status or a `$problem` line, and another error if the stream is cut off. Leaving the loop cancels the request.
 *
 * @example
 * for await (const user of readNdjson(await client.users.export.$get())) console.log(user.name)
 */
export function readNdjson<TResponse extends ResponseLike>(
  response: TResponse,
): AsyncGenerator<ItemOf<TResponse, 'ndjson'>, void>
/** For a response from plain `fetch`, name the type of an item. It is not checked. */
export function readNdjson<TItem>(response: Response): AsyncGenerator<TItem, void>
export async function* readNdjson(response: ResponseLike): AsyncGenerator<unknown, void> {
  for await (const line of readLines(response, 'application/x-ndjson')) {
    if (!line) continue
    const item: unknown = parseRecord(line)
    if (isObject(item) && '$problem' in item) throw new ProblemError(toStreamProblem(item.$problem))
    yield item
  }
}
