import type { Limits } from '../options.ts'
import { nestedTooDeep, tooManyFields } from '../problem/built-in.ts'
import { type Field, type Unescape, unescapeUtf8 } from './field.ts'

/** Adds a field of a query or a form, within the limits. */
export function addField(fields: Field[], field: Field, { maxFields, maxDepth }: Required<Limits>): void {
  if (fields.push(field) > maxFields) throw tooManyFields(maxFields)
  if (field.key.length >= maxDepth && field.key.split(/[.[]/, maxDepth + 1).length > maxDepth) {
    throw nestedTooDeep(maxDepth)
  }
}

/** Splits a query or a form as `URLSearchParams` does, but marks invalid escapes instead of replacing them. */
export function splitUrlencoded(
  encoded: string,
  limits: Required<Limits>,
  decode: Unescape = unescapeUtf8,
  charset = 'UTF-8',
): Field[] {
  const text = encoded.replaceAll('+', ' ')
  const fields: Field[] = []
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('&', start)
    if (end < 0) end = text.length
    if (end === start) continue
    const pair = text.slice(start, end)
    const equals = pair.indexOf('=')
    const rawKey = equals < 0 ? pair : pair.slice(0, equals)
    const rawValue = equals < 0 ? '' : pair.slice(equals + 1)
    const key = decode(rawKey)
    const value = key === undefined ? undefined : decode(rawValue)
    addField(
      fields,
      { key: key ?? rawKey, value: value ?? pair, undecodable: value === undefined ? charset : undefined },
      limits,
    )
  }
  return fields
}
