import { type Awaitable, andThen } from '../awaitable.ts'
import { convertFields } from '../convert/convert-fields.ts'
import { expand, type Shape } from '../convert/shape.ts'
import type { Walk } from '../convert/walk.ts'
import type { Settings } from '../options.ts'
import type { ProblemFields } from '../problem/document.ts'
import { Problem } from '../problem/problem.ts'
import { compileBody } from '../read/body.ts'
import { cookieFields } from '../read/cookies.ts'
import type { Field } from '../read/field.ts'
import { headerFields } from '../read/headers.ts'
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

type Source = [name: keyof InputSpec, place: Place, read: (exchange: Exchange) => Awaitable<Outcome>]

/** Reads every declared source into `values`. It gives the errors of them all, or throws if one cannot be read. */
type InputReader = (exchange: Exchange, values: Record<string, unknown>) => Awaitable<ProblemFields | undefined>

export function compileInput(spec: InputSpec & { path?: string }, settings: Settings): InputReader {
  const { limits } = settings
  const sources: Source[] = []

  function addText<TRaw>(
    name: Exclude<keyof InputSpec, 'body'>,
    place: Place,
    rawOf: (exchange: Exchange) => Awaitable<TRaw>,
    fieldsOf?: (raw: TRaw, declared: Shape[], walk: Walk) => Field[],
  ): void {
    const schema = spec[name]
    if (schema && !isSchema(schema)) throw new TypeError(`Give ${name} a schema.`)
    const check = compileCheck<TRaw>(
      place,
      schema,
      (declared, raw, walk) => convertFields(declared, fieldsOf?.(raw, declared, walk) ?? (raw as Field[]), walk),
      limits,
    )
    sources.push([name, place, (exchange) => andThen(rawOf(exchange), check)])
  }

  // A pattern has to match even when none of its values is asked for.
  if (spec.param || spec.path)
    addText('param', 'path', (exchange) =>
      andThen(exchange.params?.(), (params) => paramFields(params, exchange.request)),
    )
  if (spec.query) addText('query', 'query', ({ request }) => splitUrlencoded(queryOf(request.url), limits))
  if (spec.header)
    addText(
      'header',
      'header',
      ({ request }) => request,
      (request, declared, walk) =>
        headerFields(
          request,
          expand(declared, walk, () => ({})),
        ),
    )
  if (spec.cookie) addText('cookie', 'cookie', ({ request }) => cookieFields(request))
  if (spec.body) sources.push(['body', 'body', compileBody([spec.body].flat(), limits)])

  return (exchange, values) => {
    const failures: Failure[] = []
    const problem = (): ProblemFields | undefined => failures[0] && report(failures, settings, exchange.request)
    const readFrom = (index: number): Awaitable<ProblemFields | undefined> => {
      if (!sources[index]) return problem()
      const [name, place, read] = sources[index]
      let reading = read(exchange)
      // A malformed body does not hide what is wrong in the other sources.
      if (failures[0] && reading instanceof Promise) {
        reading = reading.catch((error) => {
          throw error instanceof Problem && error.status === 400
            ? error.with({ extensions: problem()?.extensions })
            : error
        })
      }
      return andThen(reading, (outcome) => {
        values[name] = outcome.value
        if (outcome.violations) failures.push([place, outcome])
        return readFrom(index + 1)
      })
    }
    return readFrom(0)
  }
}
