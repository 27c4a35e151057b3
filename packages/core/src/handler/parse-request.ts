import { type Options, type Settings, toSettings, withDefaults } from '../options.ts'
import { type ProblemFields, withBaseUrl } from '../problem/document.ts'
import { Problem } from '../problem/problem.ts'
import { compilePath, type PathSource } from '../read/path-pattern.ts'
import { pathOf } from '../read/url.ts'
import type { RequestContext } from './exchange.ts'
import { compilePlan } from './plan.ts'
import { inputProblem, inputSteps, withInputErrors } from './read-input.ts'
import type { Exact, InputSpec, Parsed } from './spec.ts'

type ParseSpec = InputSpec & PathSource & Options

/** The problem that a helper throws. No route may be there to finish it, so it has its full type and its instance. */
export function finishedProblem(fields: ProblemFields, settings: Settings, request?: Request): Problem {
  const type = withBaseUrl(fields.type, settings.problemBaseUrl)
  return new Problem(fields.status, { ...fields, type, instance: fields.instance ?? (request && pathOf(request.url)) })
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
  options: Options = {},
): Promise<Parsed<TSpec> | Problem> {
  const merged = withDefaults<ParseSpec>(options, spec)
  const findParams = compilePath(merged)
  const settings = toSettings(merged)
  const exchange = { request, params: findParams && (() => findParams(request)) }
  const context = { exchange, settings, input: {} }
  const read = compilePlan<ProblemFields | undefined>([...inputSteps(merged, settings), inputProblem], recover)
  const problem = await read(context)
  // The schemas of this same spec have made the input.
  return problem ? finishedProblem(problem, settings, request) : (context.input as Parsed<TSpec>)
}

async function recover(context: RequestContext, error: unknown): Promise<Problem> {
  const thrown = withInputErrors(context, error)
  if (thrown instanceof Problem) return thrown
  throw thrown
}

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
  const result = await safeParseRequest<TSpec>(request, spec, options)
  if (result instanceof Problem) throw result
  return result
}
