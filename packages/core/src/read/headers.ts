import { branchesOf, restOf, type Shape } from '../convert/shape.ts'
import type { Field } from './field.ts'

/** Returns a reader of the headers that a schema asks for, under the schema's own spelling of their names. */
export function compileHeaders(root: Shape): (request: Request) => Field[] {
  const spellings = new Map<string, string>()
  let takesOthers = false

  function collect(shape: Shape): void {
    const inner = shape.wrapped ?? shape.getter?.({})
    if (inner instanceof Promise) takesOthers = true
    else for (const part of inner ? [inner] : (branchesOf(shape) ?? [])) collect(part)
    // Every request has more headers than a schema lists, so a strict object only sees its own.
    if (restOf(shape) && shape.type !== 'strict_object') takesOthers = true
    for (const name in shape.entries) {
      if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw new TypeError(`Rename "${name}": it is not a valid header name.`)
      spellings.set(name.toLowerCase(), name)
    }
  }
  collect(root)

  return ({ headers }) => {
    const fields: Field[] = []
    for (const name of takesOthers ? new Set(headers.keys()) : spellings.keys()) {
      const value = headers.get(name)
      if (value !== null) fields.push({ key: spellings.get(name) ?? name, value, undecodable: undefined })
    }
    return fields
  }
}
