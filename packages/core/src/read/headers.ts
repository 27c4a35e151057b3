import { membersOf, namesOf, type Shape } from '../convert/shape.ts'
import type { Field } from './field.ts'

/** Reads the headers that a schema asks for, under the schema's own spelling of their names. */
export function headerFields({ headers }: Request, shapes: Shape[]): Field[] {
  const names = namesOf(shapes)
  // Every request has more headers than a schema lists, so a strict object only sees its own.
  const takesOthers = membersOf(
    shapes.filter((shape) => shape.type !== 'strict_object'),
    '',
  )[0]
  const keys = takesOthers
    ? [...headers.keys()].map((key) => names.find((name) => name.toLowerCase() === key) ?? key)
    : names
  return [...new Set(keys)].filter((key) => headers.has(key)).map((key) => [key, headers.get(key) as string])
}
