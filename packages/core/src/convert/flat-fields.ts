import type { Field } from '../read/field.ts'
import { convertFields } from './convert-fields.ts'
import { convertScalar } from './scalar.ts'
import type { Shape } from './shape.ts'
import type { Converter, Walk } from './walk.ts'

/** The members of an object schema that are one plain value each. */
interface Scalars {
  names: string[]
  shapes: Shape[][]
}

/**
 * Returns `convertFields` for one route's path, query, headers or cookies, with a short cut for the usual request: one
 * in which each field names a plain scalar of the schema, once, and has a value.
 */
export function compileFields(): Converter<Field[]> {
  let scalars: Scalars | undefined

  return (declared, fields, walk) => {
    scalars ??= scalarsOf(declared[0] as Shape)
    const members = fields[0] && convertFlat(scalars, fields, walk)
    if (members && !walk.violations[0]) return members
    // The long way also knows where an error is.
    walk.violations = []
    return convertFields(declared, fields, walk)
  }
}

function convertFlat({ names, shapes }: Scalars, fields: Field[], walk: Walk): object | undefined {
  const members: Record<string, unknown> = {}
  // One bit for each name. Past 32 they share bits, which only sends a request the long way.
  let seen = 0
  for (const field of fields) {
    const index = names.indexOf(field[0])
    if (index < 0 || !field[1] || seen & (1 << index)) return undefined
    seen |= 1 << index
    // The schema's copy of the name is interned, unlike the request's.
    members[names[index] as string] = convertScalar(shapes[index] as Shape[], field[1] as string, walk)
  }
  return members
}

function scalarsOf({ entries = {} }: Shape): Scalars {
  const unwrap = (name: string): Shape => entries[name]?.wrapped ?? (entries[name] as Shape)
  const names = Object.keys(entries).filter(
    (name) => name !== '__proto__' && /^(string|number|boolean|date|picklist|enum)$/.test(`${unwrap(name).type}`),
  )
  return { names, shapes: names.map((name) => [unwrap(name)]) }
}
