import { findViolations } from '../model/find-violations.ts'
import { memberOf, namesOf, narrow } from '../model/members.ts'
import {
  allows,
  isAny,
  isList,
  isObject,
  LOST,
  type Model,
  type ObjectModel,
  optionsOf,
  union,
} from '../model/model.ts'
import { toPointer } from '../model/pointer.ts'
import { resolve } from '../model/resolve.ts'
import { NOT_OBJECT } from '../model/rule.ts'
import { isThenable } from '../runtime/awaitable.ts'
import { whyUnwritable } from '../runtime/unwritable.ts'
import { isContainer, isReady, isWritable } from './plain-data.ts'

type Members = Record<string | number, unknown>
type Path = (string | number)[]

/** A response that does not match is the server's fault, so this is an error for the log. */
export const invalidResponse = (causes: string): TypeError => new TypeError(`The response is invalid: ${causes}.`)

function refuse(path: Path, detail: string): never {
  throw invalidResponse(`${toPointer(path)} ${detail}`)
}

/** Gives a value with each member that is an object changed by `change`. The author's data is copied, never altered. */
function mapMembers(
  value: object,
  keys: Iterable<string | number>,
  path: Path,
  change: (member: unknown, key: string | number) => unknown,
): object {
  let result = value as Members
  for (const key of keys) {
    const member = (value as Members)[key]
    if (typeof member === 'object' ? member === null : typeof member !== 'number' || Number.isFinite(member)) continue
    path.push(key)
    const changed = change(member, key)
    path.pop()
    if (changed === member) continue
    if (result === value) result = (Array.isArray(value) ? [...value] : { ...value }) as Members
    result[key] = changed
  }
  return result
}

/** Only what the options that this value fits declare. Any other option may name a field that is not to leave. */
function withoutUndeclared(objects: ObjectModel[], value: object): [model: Model, value: object] {
  const fitting = objects.length > 1 ? objects.filter((option) => findViolations(option, value, 1).length === 0) : []
  const model = union(fitting.length > 0 ? fitting : objects)
  const keys = [...namesOf(model), ...Object.keys(value)].filter((key) => key in value && memberOf(model, key))
  return [model, Object.fromEntries(keys.map((key) => [key, (value as Members)[key]]))]
}

/**
 * Readies data for its schema. It throws for what a library would take for an object and so lose, such as an array or
 * a promise, and drops the undeclared keys that a library would keep.
 */
export function fitToModel(declared: Model | undefined, data: unknown, path: Path): unknown {
  if (!declared || !isContainer(data) || isReady(declared, data)) return data
  let model = resolve(declared, data)
  let value: object = data
  const visit = (member: unknown, key: string | number): unknown => fitToModel(memberOf(model, key), member, path)
  if (model.type === 'list' && Array.isArray(value)) return mapMembers(value, value.keys(), path, visit)
  if (allows(model, isAny)) return value
  const objects = optionsOf(model).filter((option): option is ObjectModel => isObject(option) && !option.isMap)
  const [first] = objects
  const misread = (): never => refuse(path, NOT_OBJECT.detail)

  if (Array.isArray(value)) {
    if (!allows(model, isList)) return first ? misread() : value
    const items = mapMembers(value, value.keys(), path, visit) as unknown[]
    return first?.shieldArray?.(items, misread) ?? items
  }
  const isCollection = value instanceof Set || value instanceof Map
  const hasOthers = model.type === 'union' && objects.length < model.options.length
  if (!first || (hasOthers && (isCollection || value instanceof Date))) return fitCollection(model, value, path)
  if (isCollection || isThenable(value)) return misread()

  if (first.keepsUndeclared) [model, value] = withoutUndeclared(objects, value)
  else if (model.type === 'union') model = narrow(model, value as Members)
  const keys = Object.keys(value)
  if (objects.some(({ restFor }) => restFor)) {
    const lost = keys.find((key) => memberOf(model, key) === LOST)
    if (lost) refuse([...path, lost], 'is a key that the schema would drop')
  }
  return mapMembers(value, keys, path, visit)
}

/** Readies what a set or a map holds. */
function fitCollection(model: Model, value: object, path: Path): object {
  const fit = (member: unknown, key: string | number): unknown =>
    fitToModel(memberOf(model, key), member, [...path, key])
  if (value instanceof Set) return new Set(Array.from(value, fit))
  if (!(value instanceof Map)) return value
  return new Map(
    Array.from(value, ([key, member], index) => [key, fit(member, typeof key === 'object' ? `${index}` : `${key}`)]),
  )
}

/** Gives a value in a form that JSON writes whole: a set as a list, and a map as an object. It throws if there is none. */
export function toWritable(value: unknown, path: Path): unknown {
  if (isWritable(value)) return value
  if (!isContainer(value)) return refuse(path, 'must be finite')
  if (typeof (value as Members).toJSON === 'function') return value
  const visit = (member: unknown): unknown => toWritable(member, path)
  if (Array.isArray(value)) return mapMembers(value, value.keys(), path, visit)
  if (value instanceof Set) return visit([...value])
  if (value instanceof Map) return visit(mapToObject(value, path))
  const fault = whyUnwritable(value)
  return fault ? refuse(path, fault) : mapMembers(value, Object.keys(value), path, visit)
}

function mapToObject(map: Map<unknown, unknown>, path: Path): object {
  const entries = Array.from(map, ([key, member]) => [key instanceof Date ? key.toJSON() : key, member])
  const written = Object.fromEntries(entries)
  const isWhole = Object.keys(written).length === map.size && entries.every(([key]) => typeof key !== 'object')
  return isWhole ? written : refuse(path, 'is a map with keys that JSON cannot tell apart')
}
