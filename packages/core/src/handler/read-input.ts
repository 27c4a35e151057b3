import { type Awaitable, andThen } from '../awaitable.ts'
import { convertFields } from '../convert/convert-fields.ts'
import type { Settings } from '../options.ts'
import { Problem } from '../problem/problem.ts'
import { compileBody } from '../read/body.ts'
import { cookieFields } from '../read/cookies.ts'
import { compileHeaders } from '../read/headers.ts'
import { paramFields } from '../read/path-params.ts'
import { queryOf } from '../read/url.ts'
import { splitUrlencoded } from '../read/urlencoded.ts'
import { compileCheck } from '../validate/check-input.ts'
import { ErrorList } from '../validate/error-list.ts'
import type { Place } from '../validate/field-error.ts'
import type { Outcome } from '../validate/run-schema.ts'
import { isSchema } from '../validate/schema.ts'
import type { Exchange } from './exchange.ts'
import type { InputSpec } from './spec.ts'

type Read = (exchange: Exchange) => Awaitable<Outcome>

interface Source {
  name: keyof InputSpec
  place: Place
  read: Read
}

export type Values = { [TName in keyof InputSpec]?: unknown }

/** Reads every declared source into `values`. It gives the errors of them all, or throws if one cannot be read. */
export type InputReader = (exchange: Exchange, values: Values) => Awaitable<ErrorList | undefined>

function compileText(name: Exclude<keyof InputSpec, 'body'>, schema: unknown, { limits }: Settings): Source {
  if (!isSchema(schema)) throw new TypeError(`Give ${name} a schema, such as v.object({ ... }).`)
  const place = name === 'param' ? 'path' : name
  const { shape, run } = compileCheck(place, schema, limits)
  const headerFields = name === 'header' && compileHeaders(shape)
  const read: Read = headerFields
    ? ({ request }) => run(convertFields, headerFields(request))
    : name === 'query'
      ? ({ request }) => run(convertFields, splitUrlencoded(queryOf(request.url), limits))
      : name === 'cookie'
        ? ({ request }) => run(convertFields, cookieFields(request))
        : (exchange) =>
            andThen(exchange.params?.() ?? {}, (params) => run(convertFields, paramFields(params, exchange.request)))
  return { name, place, read }
}

export function compileInput(spec: InputSpec, settings: Settings): InputReader {
  const sources = (['param', 'query', 'header', 'cookie'] as const)
    .filter((name) => spec[name])
    .map((name) => compileText(name, spec[name], settings))
  if (spec.body) sources.push({ name: 'body', place: 'body', read: compileBody([spec.body].flat(), settings.limits) })

  function readFrom(
    index: number,
    exchange: Exchange,
    values: Values,
    errors?: ErrorList,
  ): Awaitable<ErrorList | undefined> {
    const source = sources[index]
    if (!source) return errors
    const next = (outcome: Outcome): Awaitable<ErrorList | undefined> => {
      values[source.name] = outcome.value
      const found =
        outcome.violations && (errors ?? new ErrorList(settings, exchange.request)).add(source.place, outcome)
      return readFrom(index + 1, exchange, values, found ?? errors)
    }
    const outcome = source.read(exchange)
    if (!(outcome instanceof Promise)) return next(outcome)
    return outcome.then(
      next,
      errors &&
        ((error) => {
          // A malformed body does not hide what is wrong in the other sources.
          throw error instanceof Problem && error.status === 400
            ? error.with({ extensions: errors.toProblem().extensions })
            : error
        }),
    )
  }
  return (exchange, values) => readFrom(0, exchange, values)
}
