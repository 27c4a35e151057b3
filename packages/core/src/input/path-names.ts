import { modelOf } from '../libraries/model-of.ts'
import { isRequired } from '../model/members.ts'
import { isObject, type Model, optionsOf } from '../model/model.ts'
import type { Schema } from '../model/schema.ts'

/**
 * Throws if a `param` needs a key that is neither in the pattern nor among the values that a router has found. No
 * client could mend that.
 */
export function checkPathNames(
  param: Schema,
  pattern = '',
  found: object = {},
  isNeeded: (entry: Model, name: string) => boolean = isRequired,
): void {
  const offered = [...Object.keys(found), ...(pattern.match(/(?<=:)([\w-]+(?=\?)|\w+)/g) ?? [])]
  const lacking = optionsOf(modelOf(param)).map((option) =>
    [...(isObject(option) ? option.entries : [])].find(
      ([name, entry]) => !offered.includes(name) && isNeeded(entry, name),
    ),
  )
  if (lacking[0] && lacking.every(Boolean))
    throw new TypeError(`Rename ${lacking[0][0]} in param, or add it to the path: ${pattern || offered}`)
}
