import { optionsFor } from './find-violations.ts'
import { isRequired, memberOf, namesOf } from './members.ts'
import { isAny, isContainer, isList, type Model } from './model.ts'
import { resolve } from './resolve.ts'

/**
 * What a model declares of a value, whatever rules that breaks. There is none if a type is wrong, or if only a rule could
 * tell which option of a union a value is, and so which of its members are declared.
 */
export function declaredPart(root: Model, whole: unknown): { value: unknown } | undefined {
  let fits = true

  function visit(declared: Model, value: unknown): unknown {
    const model = resolve(declared, value)
    if (isAny(model) || (value === undefined ? !isRequired(model) : value === null && model.isNullable)) return value
    const [option, rival] = optionsFor(model, value)
    const hasMembers = option && isContainer(option)
    if (!option || (hasMembers && rival)) fits = false
    if (!fits || !hasMembers) return value
    const isMap = value instanceof Map
    const members = (isMap ? Object.fromEntries(value) : value) as Record<string, unknown>
    if (isList(option)) return Array.from(value as unknown[], (item, index) => visitMember(option, index, item))
    const keys = [...new Set([...namesOf(option), ...Object.keys(members)])].filter((key) => memberOf(option, key))
    return Object.fromEntries(keys.map((key) => [key, visitMember(option, key, members[key])]))
  }

  function visitMember(model: Model, key: string | number, member: unknown): unknown {
    // A closed tuple takes anything after its items only so that the library can refuse it.
    const isExtra = model.type === 'tuple' && +key >= model.items.length && !model.rest?.origin
    const declared = isExtra ? undefined : memberOf(model, key)
    fits &&= !!declared
    return declared && visit(declared, member)
  }

  const value = visit(root, whole)
  return fits ? { value } : undefined
}
