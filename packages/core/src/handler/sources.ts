import { compileFields } from '../convert/flat-fields.ts'
import type { Converter } from '../convert/walk.ts'
import type { Limits } from '../options.ts'
import { compileBody } from '../read/body.ts'
import { cookieFields } from '../read/cookies.ts'
import { compileHeaders } from '../read/headers.ts'
import { paramFields } from '../read/path-params.ts'
import { queryOf } from '../read/url.ts'
import { splitUrlencoded } from '../read/urlencoded.ts'
import { compileCheck } from '../validate/check-input.ts'
import type { Place } from '../validate/field-error.ts'
import type { Outcome } from '../validate/run-schema.ts'
import { isSchema } from '../validate/schema.ts'
import type { Step } from './plan.ts'
import type { InputSpec } from './spec.ts'

/**
 * Gives the steps that read one part of a request into a context's `input`, or else into its `failures`. There are
 * none for a part that the spec does not declare. Each source stands alone, so that a parse helper bundles only its own.
 */
export type Source = (spec: InputSpec & { path?: string }, limits: Required<Limits>) => Step[]

const keep =
  (name: keyof InputSpec, place: Place): Step =>
  (context, outcome: Outcome) => {
    if (outcome.violations) context.failures = [...(context.failures ?? []), [place, outcome]]
    else (context.input as Record<string, unknown>)[name] = outcome.value
  }

function textSteps<TRaw>(
  spec: InputSpec,
  limits: Required<Limits>,
  name: Exclude<keyof InputSpec, 'body'>,
  convert: Converter<TRaw>,
  rawOf: (request: Request, value: never) => TRaw,
): Step[] {
  if (spec[name] && !isSchema(spec[name])) throw new TypeError(`Give ${name} a schema.`)
  const place = name === 'param' ? 'path' : name
  const check = compileCheck(place, spec[name], convert, limits)
  return [({ exchange }, value) => check(rawOf(exchange.request, value)), keep(name, place)]
}

/** A pattern has to match even when none of its values is asked for. */
export const paramSource: Source = (spec, limits) =>
  spec.param || spec.path
    ? [({ exchange }) => exchange.params?.(), ...textSteps(spec, limits, 'param', compileFields(), paramFields)]
    : []

export const querySource: Source = (spec, limits) =>
  spec.query
    ? textSteps(spec, limits, 'query', compileFields(), ({ url }) => splitUrlencoded(queryOf(url), limits))
    : []

export const headerSource: Source = (spec, limits) =>
  spec.header ? textSteps(spec, limits, 'header', compileHeaders(spec.header), ({ headers }) => headers) : []

export const cookieSource: Source = (spec, limits) =>
  spec.cookie ? textSteps(spec, limits, 'cookie', compileFields(), cookieFields) : []

export const bodySource: Source = (spec, limits) =>
  spec.body ? [...compileBody([spec.body].flat(), limits), keep('body', 'body')] : []

export const allSources: Source = (spec, limits) =>
  [paramSource, querySource, headerSource, cookieSource, bodySource].flatMap((source) => source(spec, limits))
