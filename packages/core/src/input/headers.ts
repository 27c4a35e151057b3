import { compileFields } from '../convert/flat-fields.ts'
import { expand, membersOf, namesOf } from '../convert/shape.ts'
import { shapeOf } from '../convert/shape-of.ts'
import type { Converter } from '../convert/walk.ts'
import type { Field } from '../read/field.ts'
import type { Schema } from '../schema/schema.ts'

/** Returns a converter that takes the headers that a schema asks for, under the schema's own spelling of their names. */
export function compileHeaders(schema: Schema): Converter<Headers> {
  for (const name of namesOf([shapeOf(schema)])) {
    if (!/^[\w!#-'*+.^`|~-]+$/.test(name)) throw new TypeError(`Replace "${name}" with a valid header name.`)
  }
  const convert = compileFields()
  return (declared, headers, walk) => {
    const shapes = expand(declared, walk, () => ({}))
    const names = namesOf(shapes)
    // Every request has more headers than a schema lists, so a strict object only sees its own.
    const open = shapes.filter((shape) => shape.type !== 'strict_object')
    const spell = (key: string): string => names.find((name) => name.toLowerCase() === key) ?? key
    const fields: Field[] = []
    for (const key of new Set(membersOf(open, '')[0] ? Array.from(headers.keys(), spell) : names)) {
      const value = headers.get(key)
      if (value !== null) fields.push([key, value])
    }
    return convert(declared, fields, walk)
  }
}
