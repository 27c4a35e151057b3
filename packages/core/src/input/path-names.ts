import { modelOf } from '../libraries/model-of.ts'
import { isRequired } from '../model/members.ts'
import { isObject, type Model, optionsOf } from '../model/model.ts'
import type { Schema } from '../model/schema.ts'

/** A schema that coerces is lenient about a value's type, but has no use for a value that is not there. */
const isNeeded = (entry: Model): boolean => isRequired(entry) || (!!entry.isCoerced && !entry.isOptional)

/**
 * Throws if a `param` needs a key that is neither in the pattern nor among the values that a router has found. No
 * client could mend that.
 */
export function checkPathNames(param: Schema, pattern = '', found: object = {}): void {
  const offered = [...Object.keys(found), ...(pattern.match(/(?<=:)([\w-]+(?=\?)|\w+)/g) ?? [])]
  const model = modelOf(param)
  const lacking = optionsOf(model).map((option) =>
    [...(isObject(option) ? option.entries : [])].find(([name, entry]) => !offered.includes(name) && isNeeded(entry)),
  )
  if (lacking[0] && lacking.every(Boolean) && !model.isLenient)
    throw new TypeError(`Rename ${lacking[0][0]} in param, or add it to the path: ${pattern || offered}`)
}
