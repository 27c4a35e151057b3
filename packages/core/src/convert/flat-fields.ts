import type { Field } from '../read/field.ts'
import { convertFields } from './convert-fields.ts'
import { convertScalar } from './scalar.ts'
import type { Shape } from './shape.ts'
import type { Converter } from './walk.ts'

/**
 * Returns `convertFields` for one route's path, query, headers or cookies, with a short cut for the usual request: one
 * in which each field names a plain scalar of the schema, once, and has a value.
 */
export function compileFields(): Converter<Field[]> {
  let scalars: Map<string, Shape[]> | undefined

  return (declared, fields, walk) => {
    scalars ??= scalarsOf(declared[0] as Shape)
    let members: Record<string, unknown> | undefined
    for (const field of fields) {
      const name = field[0]
      const shapes = scalars.get(name)
      members ??= {}
      if (!shapes || !field[1] || members[name] !== undefined) {
        members = undefined
        break
      }
      members[name] = convertScalar(shapes, field[1] as string, walk)
    }
    if (members && !walk.violations[0]) return members
    // The long way also knows where an error is.
    walk.violations = []
    return convertFields(declared, fields, walk)
  }
}

function scalarsOf({ entries = {} }: Shape): Map<string, Shape[]> {
  const scalars = new Map<string, Shape[]>()
  for (const [name, entry] of Object.entries(entries)) {
    const shape = entry.wrapped ?? entry
    if (/^(string|number|boolean|date|picklist|enum)$/.test(shape.type as string)) scalars.set(name, [shape])
  }
  return scalars
}
