import type { Options } from '../options.ts'
import { Problem } from '../problem/problem.ts'
import type { PathSource } from '../read/path-pattern.ts'
import { runSource, withPath } from './run-source.ts'
import { allSources } from './sources.ts'
import type { Exact, InputSpec, Parsed } from './spec.ts'

type ParseSpec = InputSpec & PathSource & Options

/**
 * Reads and checks the parts of a request that the spec declares, in any handler. It throws a `Problem` with the errors
 * of them all.
 *
 * @example
 * const { query, body } = await parseRequest(request, { query: Search, body: jsonBody(NewUser) })
 */
export async function parseRequest<const TSpec extends ParseSpec>(
  request: Request,
  spec: Exact<TSpec, ParseSpec>,
  options?: Options,
): Promise<Parsed<TSpec>> {
  const input = await runSource(allSources, withPath(request, spec), spec, options)
  // The schemas of this same spec have made the input.
  return input as Parsed<TSpec>
}

/**
 * Like `parseRequest`, but returns the `Problem` instead of throwing it.
 *
 * @example
 * const input = await safeParseRequest(request, { query: Search })
 * if (input instanceof Problem) return input.getResponse()
 */
export async function safeParseRequest<const TSpec extends ParseSpec>(
  request: Request,
  spec: Exact<TSpec, ParseSpec>,
  options?: Options,
): Promise<Parsed<TSpec> | Problem> {
  try {
    return await parseRequest<TSpec>(request, spec, options)
  } catch (error) {
    if (error instanceof Problem) return error
    throw error
  }
}
