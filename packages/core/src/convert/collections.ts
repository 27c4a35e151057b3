import { allows, isList, isObject, type Model, type ObjectModel, optionsOf } from '../model/model.ts'
import type { Rule } from '../model/rule.ts'
import { convertScalar } from './scalar.ts'
import { fault, type Walk } from './walk.ts'

const SAME_KEYS: Rule = { code: 'duplicate_key', detail: 'must not have two keys that stand for the same value' }

/** A set is sent as a list. */
export function asSetIfDeclared(model: Model, items: unknown[]): unknown {
  const isSet = allows(model, (option) => isList(option) && !!option.isSet)
  return isSet && !allows(model, (option) => isList(option) && !option.isSet) ? new Set(items) : items
}

/** A map is sent as an object, with its keys as text. */
export function asMapIfDeclared(model: Model, members: object, walk: Walk): unknown {
  if (model.type === 'object') return members
  const objects = optionsOf(model).filter(isObject)
  if (objects.length === 0 || !objects.every(({ isMap }) => isMap)) return members
  const key = (objects[0] as ObjectModel).key as Model
  const entries = Object.entries(members)
  const map = new Map(entries.map(([name, value]) => [convertScalar(key, name, walk), value]))
  return map.size === entries.length ? map : fault(walk, SAME_KEYS)
}
