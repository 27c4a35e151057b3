import { compileFields } from '../convert/flat-fields.ts'
import type { Converter } from '../convert/walk.ts'
import type { Settings } from '../options.ts'
import type { ProblemFields } from '../problem/document.ts'
import { Problem } from '../problem/problem.ts'
import { compileBody } from '../read/body.ts'
import { cookieFields } from '../read/cookies.ts'
import { compileHeaders } from '../read/headers.ts'
import { paramFields } from '../read/path-params.ts'
import { queryOf } from '../read/url.ts'
import { splitUrlencoded } from '../read/urlencoded.ts'
import { compileCheck } from '../validate/check-input.ts'
import type { Place } from '../validate/field-error.ts'
import { report } from '../validate/report.ts'
import type { Outcome } from '../validate/run-schema.ts'
import { isSchema } from '../validate/schema.ts'
import type { RequestContext } from './exchange.ts'
import type { Step } from './plan.ts'
import type { InputSpec } from './spec.ts'

/** The step that ends a source. */
function keep(name: keyof InputSpec, place: Place): Step {
  return (context, outcome: Outcome) => {
    if (outcome.violations) context.failures = [...(context.failures ?? []), [place, outcome]]
    else (context.input as Record<string, unknown>)[name] = outcome.value
  }
}

/** Returns the steps that read each declared source into a context's `input`, or else into its `failures`. */
export function inputSteps(spec: InputSpec & { path?: string }, { limits }: Settings): Step[] {
  const steps: Step[] = []
  function add<TRaw>(
    name: Exclude<keyof InputSpec, 'body'>,
    convert: Converter<TRaw>,
    rawOf: (request: Request, value: never) => TRaw,
  ): void {
    const place = name === 'param' ? 'path' : name
    if (spec[name] && !isSchema(spec[name])) throw new TypeError(`Give ${name} a schema.`)
    const check = compileCheck(place, spec[name], convert, limits)
    steps.push(({ exchange }, value) => check(rawOf(exchange.request, value)), keep(name, place))
  }

  // A pattern has to match even when none of its values is asked for.
  if (spec.param || spec.path) {
    steps.push(({ exchange }) => exchange.params?.())
    add('param', compileFields(), paramFields)
  }
  if (spec.query) add('query', compileFields(), ({ url }) => splitUrlencoded(queryOf(url), limits))
  if (spec.header) add('header', compileHeaders(), ({ headers }) => headers)
  if (spec.cookie) add('cookie', compileFields(), cookieFields)
  if (spec.body) steps.push(...compileBody([spec.body].flat(), limits), keep('body', 'body'))
  return steps
}

/** The errors of all the sources that have been read, as one problem. */
export function inputProblem({ failures, settings, exchange }: RequestContext): ProblemFields | undefined {
  return failures && report(failures, settings, exchange.request)
}

/** A malformed source does not hide what is wrong in those before it. */
export function withInputErrors(context: RequestContext, error: unknown): unknown {
  const earlier = error instanceof Problem && error.status === 400 && inputProblem(context)
  return earlier ? error.with({ extensions: earlier.extensions }) : error
}
