import type { Limits } from '../options.ts'
import { nestedTooDeep, tooManyFields } from '../problem/built-in.ts'
import { type Field, splitPair, unescapeUtf8 } from './field.ts'

/** Adds a field of a query or a form, within the limits. */
export function addField(fields: Field[], field: Field, { maxFields, maxDepth }: Required<Limits>): void {
  if (fields.push(field) > maxFields) throw tooManyFields(maxFields)
  if (field[0][maxDepth - 1] && field[0].split(/[.[]/, maxDepth + 1).length > maxDepth) throw nestedTooDeep(maxDepth)
}

/** Splits a query or a form as `URLSearchParams` does, but marks invalid escapes instead of replacing them. */
export function splitUrlencoded(text: string, limits: Required<Limits>, decode = unescapeUtf8): Field[] {
  const fields: Field[] = []
  // Only the first and the last pair can be empty, so this many show whether there is one too many.
  for (const pair of text.replaceAll('+', ' ').split(/&+/, limits.maxFields + 2)) {
    const [name, value] = splitPair(pair)
    const key = decode(name)
    if (pair) addField(fields, key === undefined ? [name, key] : [key, decode(value)], limits)
  }
  return fields
}
