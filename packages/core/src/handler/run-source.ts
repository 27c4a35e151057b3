import { type Options, type Settings, toSettings, withDefaults } from '../options.ts'
import { type ProblemFields, withBaseUrl } from '../problem/document.ts'
import { Problem } from '../problem/problem.ts'
import { compilePath, type PathSource } from '../read/path-pattern.ts'
import { pathOf } from '../read/url.ts'
import type { Exchange, RequestContext } from './exchange.ts'
import { inputProblem, withInputErrors } from './input-problem.ts'
import { compilePlan } from './plan.ts'
import type { Source } from './sources.ts'
import type { InputSpec } from './spec.ts'

/** The problem that a helper throws. No route may be there to finish it, so it has its full type and its instance. */
export function finishedProblem(fields: ProblemFields, settings: Settings, request?: Request): Problem {
  const type = withBaseUrl(fields.type, settings.problemBaseUrl)
  return new Problem(fields.status, { ...fields, type, instance: fields.instance ?? (request && pathOf(request.url)) })
}

/** An exchange that finds its path values without a framework. */
export function withPath(request: Request, spec: PathSource & InputSpec): Exchange {
  const findParams = compilePath(spec)
  return { request, params: findParams && (() => findParams(request)) }
}

/** Reads a request outside a route, for the parse helpers. It throws a `Problem` if the request does not pass. */
export async function runSource(
  source: Source,
  exchange: Exchange,
  spec: InputSpec & Options & { path?: string },
  options: Options = {},
): Promise<Partial<Record<keyof InputSpec, unknown>>> {
  const settings = toSettings(withDefaults(options, spec))
  const read = compilePlan<ProblemFields | undefined>([...source(spec, settings.limits), inputProblem], recover)
  const input = {}
  const problem = await read({ exchange, settings, input })
  if (problem) throw finishedProblem(problem, settings, exchange.request)
  return input
}

function recover(context: RequestContext, error: unknown): Problem {
  const thrown = withInputErrors(context, error)
  if (thrown instanceof Problem) return thrown
  throw thrown
}
