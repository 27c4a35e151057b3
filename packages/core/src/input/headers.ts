import { convertFlatFields } from '../convert/flat-fields.ts'
import type { Converter } from '../convert/walk.ts'
import type { Field } from '../read/field.ts'
import { decodeHeader, isLost } from '../read/header-text.ts'
import { memberOf, namesOf } from '../schema/members.ts'
import { allows, isObject } from '../schema/model.ts'
import { modelOf } from '../schema/model-of.ts'
import { resolve } from '../schema/resolve.ts'
import { isSchema, type Schema } from '../schema/schema.ts'

/** Returns a converter that takes the headers that a schema asks for, under the schema's own spelling of their names. */
export function compileHeaders(schema: Schema): Converter<Headers> {
  for (const name of isSchema(schema) ? namesOf(modelOf(schema)) : []) {
    if (!/^[\w!#-'*+.^`|~-]+$/.test(name)) throw new TypeError(`Replace "${name}" with a valid header name.`)
  }
  return (declared, headers, walk) => {
    const model = resolve(declared, {}, walk)
    const names = namesOf(model)
    // Every request has more headers than a schema lists, so a strict object only sees its own.
    const isOpen = allows(model, (option) =>
      isObject(option) ? !!(option.rest ?? option.restFor) : !!memberOf(option, ''),
    )
    const spell = (key: string): string => names.find((name) => name.toLowerCase() === key) ?? key
    const fields: Field[] = []
    for (const key of new Set(isOpen ? Array.from(headers.keys(), spell) : names)) {
      const value = headers.get(key)
      if (value !== null) fields.push([key, isLost(value) ? undefined : decodeHeader(value)])
    }
    return convertFlatFields(declared, fields, walk)
  }
}
