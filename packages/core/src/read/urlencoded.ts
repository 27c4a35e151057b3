import type { Limits } from '../options.ts'
import { nestedTooDeep, tooManyFields } from '../problem/built-in.ts'
import { type Field, splitPair, unescapeUtf8 } from './field.ts'

/** Adds a field of a query or a form, within the limits. */
export function addField(fields: Field[], field: Field, { maxFields, maxDepth }: Required<Limits>): void {
  if (fields.push(field) > maxFields) throw tooManyFields(maxFields)
  if (field[0].length >= maxDepth && field[0].split(/[.[]/, maxDepth + 1).length > maxDepth)
    throw nestedTooDeep(maxDepth)
}

/** Splits a query or a form as `URLSearchParams` does, but marks invalid escapes instead of replacing them. */
export function splitUrlencoded(text: string, limits: Required<Limits>, decode = unescapeUtf8): Field[] {
  const fields: Field[] = []
  const spaced = text.includes('+') ? text.replaceAll('+', ' ') : text
  for (let start = 0, next = 0; start < text.length; start = next) {
    next = text.indexOf('&', start) + 1 || text.length + 1
    if (next === start + 1) continue
    const pair = splitPair(spaced.slice(start, next - 1))
    const key = decode(pair[0])
    addField(fields, key === undefined ? [pair[0], key] : [key, decode(pair[1])], limits)
  }
  return fields
}
