import { type Awaitable, andThen } from '../awaitable.ts'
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
import { type Failure, report } from '../validate/report.ts'
import type { Outcome } from '../validate/run-schema.ts'
import { isSchema } from '../validate/schema.ts'
import type { Exchange } from './exchange.ts'
import type { InputSpec } from './spec.ts'

interface Source {
  name: keyof InputSpec
  place: Place
  read(exchange: Exchange): Awaitable<Outcome>
}

type Values = Record<string, unknown>

function compileSources(spec: InputSpec & { path?: string }, { limits }: Settings): Source[] {
  const sources: Source[] = []
  function add<TRaw>(
    name: Exclude<keyof InputSpec, 'body'>,
    convert: Converter<TRaw>,
    rawOf: (exchange: Exchange) => Awaitable<TRaw>,
  ): void {
    const place = name === 'param' ? 'path' : name
    if (spec[name] && !isSchema(spec[name])) throw new TypeError(`Give ${name} a schema.`)
    const check = compileCheck(place, spec[name], convert, limits)
    sources.push({ name, place, read: (exchange) => andThen(rawOf(exchange), check) })
  }

  // A pattern has to match even when none of its values is asked for.
  if (spec.param || spec.path) {
    add('param', compileFields(), (exchange) =>
      andThen(exchange.params?.(), (params) => paramFields(params, exchange.request)),
    )
  }
  if (spec.query) add('query', compileFields(), ({ request }) => splitUrlencoded(queryOf(request.url), limits))
  if (spec.header) add('header', compileHeaders(), ({ request }) => request.headers)
  if (spec.cookie) add('cookie', compileFields(), ({ request }) => cookieFields(request))
  if (spec.body) sources.push({ name: 'body', place: 'body', read: compileBody([spec.body].flat(), limits) })
  return sources
}

/**
 * Returns a function that reads every declared source into `values`. That gives the errors of them all as one problem,
 * or throws if a source cannot be read.
 */
export function compileInput(
  spec: InputSpec & { path?: string },
  settings: Settings,
): (exchange: Exchange, values: Values) => Awaitable<ProblemFields | undefined> {
  const sources = compileSources(spec, settings)

  return function readFrom(
    exchange: Exchange,
    values: Values,
    index = 0,
    failures?: Failure[],
  ): Awaitable<ProblemFields | undefined> {
    const source = sources[index]
    if (!source) return failures && report(failures, settings, exchange.request)

    const next = (outcome: Outcome): Awaitable<ProblemFields | undefined> => {
      values[source.name] = outcome.value
      return readFrom(
        exchange,
        values,
        index + 1,
        outcome.violations ? [...(failures ?? []), [source.place, outcome]] : failures,
      )
    }
    const reading = source.read(exchange)
    if (!failures || !(reading instanceof Promise)) return andThen(reading, next)
    // A malformed body does not hide what is wrong in the other sources.
    return reading.then(next, (error) => {
      const { extensions } = report(failures, settings, exchange.request)
      throw error instanceof Problem && error.status === 400 ? error.with({ extensions }) : error
    })
  }
}
