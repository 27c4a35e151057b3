import { convertFlatFields } from '../convert/flat-fields.ts'
import type { Converter } from '../convert/walk.ts'
import { queryOf } from '../http/url.ts'
import { modelOf } from '../libraries/model-of.ts'
import { namesOf } from '../model/members.ts'
import { isSchema } from '../model/schema.ts'
import { cookieFields } from '../read/cookies.ts'
import type { PathParams } from '../read/path-params.ts'
import { paramFields } from '../read/path-params.ts'
import { splitUrlencoded } from '../read/urlencoded.ts'
import { bodySource } from './body-source.ts'
import { planCheck } from './check-input.ts'
import { headerConverter } from './headers.ts'
import type { InputSpec } from './input-spec.ts'
import type { InputSettings, Source, SourceMaker } from './source.ts'

function textSource<TRaw, TReceived>(
  spec: InputSpec,
  settings: InputSettings,
  name: Exclude<keyof InputSpec, 'body'>,
  convert: Converter<TRaw>,
  rawOf: (request: Request, received: TReceived) => TRaw,
): Source<TReceived> {
  if (spec[name] && !isSchema(spec[name])) throw new TypeError(`Give ${name} a schema.`)
  const place = name === 'param' ? 'path' : name
  const check = planCheck(place, spec[name], { convert }, settings)
  return { name, place, check: (request, received) => check(rawOf(request, received)) }
}

export const paramSource: SourceMaker = (spec, settings) => {
  // A pattern has to match even when none of its values is asked for.
  if (!spec.param && !spec.path) return undefined
  const source: Source<PathParams | undefined> = textSource(spec, settings, 'param', convertFlatFields, paramFields)
  const names = spec.param && namesOf(modelOf(spec.param))
  return { ...source, receive: (incoming) => incoming.params?.(names) }
}

export const querySource: SourceMaker = (spec, settings) =>
  spec.query &&
  textSource(spec, settings, 'query', convertFlatFields, ({ url }) => splitUrlencoded(queryOf(url), settings.limits))

export const headerSource: SourceMaker = (spec, settings) =>
  spec.header && textSource(spec, settings, 'header', headerConverter(spec.header), ({ headers }) => headers)

export const cookieSource: SourceMaker = (spec, settings) =>
  spec.cookie && textSource(spec, settings, 'cookie', convertFlatFields, cookieFields)

/** The parts of a request that come before its body. */
export const HEAD_SOURCES: readonly SourceMaker[] = [paramSource, querySource, headerSource, cookieSource]

export const ALL_SOURCES: readonly SourceMaker[] = [paramSource, querySource, headerSource, cookieSource, bodySource]
