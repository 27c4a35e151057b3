import { nestedTooDeep, protoKey, tooManyFields } from '../problem/built-in.ts'
import type { Field } from '../read/field.ts'
import { chooseOptions } from './choose-options.ts'
import { splitCommas } from './comma-list.ts'
import { convertSingle } from './convert-single.ts'
import { firstStep, splitName } from './field-name.ts'
import { convertScalar, takesText } from './scalar.ts'
import { ABSENT, expand, isAny, isFile, isList, isObject, membersOf, namesOf, type Shape } from './shape.ts'
import { fault, notObject, notSingle, type Walk } from './walk.ts'

/**
 * Builds the value that a schema describes from the text fields of a path, query, headers, cookies or form. Each
 * field's key is what is left of its name at this depth. The result is `undefined` for an absent value.
 */
export function convertFields(declared: Shape[], given: Field[], walk: Walk): unknown {
  const depth = walk.path.length
  // A list of itself would wrap one value for ever.
  if (depth > walk.limits.maxDepth) throw nestedTooDeep(walk.limits.maxDepth)
  walk.size++
  const shapes = expand(declared, walk, given[0] || !depth ? () => outline(given, depth) : undefined)
  const hasList = shapes.some(isList)

  // In a longer list, each item decides about its own emptiness.
  const keepsEmpty = !depth || given.every(isFilled) || (hasList && given[1]) || takesText(shapes, '')
  const fields = keepsEmpty ? given : given.filter(isFilled)
  const [first] = fields
  if (!first && shapes.includes(ABSENT)) return undefined
  if (!depth) return convertObject(shapes, fields, walk) ?? {}

  const isIndexed = hasList && fields.every(([key]) => /^\d*$/.test(firstStep(key)[0]))
  if (isIndexed && first && !isSingle(shapes, fields, walk)) return convertList(shapes, fields, walk)

  const hasAny = shapes.some(isAny)
  const hasObject = shapes.some(isObject)
  const isNested = fields.some(([key]) => key && (key !== '[]' || hasObject))
  if ((isNested || !first) && (hasAny || hasObject)) return convertObject(shapes, fields, walk)
  if (isNested) return hasList ? notList(walk) : notSingle(walk)
  if (hasAny && (fields[1] || first?.[0])) return convertList(shapes, fields, walk)
  return walk.convertControl?.(shapes, fields, walk) ?? convertSingle(shapes, fields, walk)
}

const notList = (walk: Walk): number => fault(walk, 'array', 'must be a list, with an index for each object in it')

const isFilled = ([key, value]: Field): boolean => !!key || value !== ''

/** Whether a union of a list and a single value can take these fields as the single one. */
function isSingle(shapes: Shape[], fields: Field[], walk: Walk): boolean {
  const [key, value] = fields[0] as Field
  if (key || fields[1]) return false
  if (typeof value !== 'string') return shapes.some(isFile)
  return takesText(shapes, value) || convertScalar(shapes, value, walk) !== value
}

/** The fields as unconverted text, one level deep: enough for a lazy getter to choose by. */
function outline(fields: Field[], depth: number): unknown {
  if (depth && !fields[0]?.[0]) return fields[0]?.[1]
  return Object.fromEntries(fields.map(([key, value]) => [firstStep(key)[0], value]))
}

function convertMember(declared: Shape[], key: string | number, fields: Field[], walk: Walk): unknown {
  walk.path.push(key)
  const value = convertFields(declared, fields, walk)
  walk.path.pop()
  return value
}

function convertObject(shapes: Shape[], fields: Field[], walk: Walk): unknown {
  const depth = walk.path.length
  const groups: Record<string, Field[]> = Object.create(null)
  for (const [key, value] of fields) {
    if (depth && !key) return notObject(walk)
    const [name, rest] = depth && key[0] === '[' ? firstStep(key) : splitName(shapes, depth ? key.slice(1) : key, walk)
    groups[name] ??= []
    groups[name].push([rest, value])
  }

  const chosen = shapes.filter(isObject)[1] ? chooseOptions(shapes, groups, walk) : shapes
  // A form leaves out its unchecked boxes, even when they are all that a required object has.
  if (walk.convertControl) for (const name of namesOf(chosen)) groups[name] ??= []

  let members: Record<string, unknown> | undefined
  for (const name in groups) {
    const preferred = membersOf(chosen, name)
    const declared = preferred[0] ? preferred : membersOf(shapes, name)
    const value = declared[0] && convertMember(declared, name, groups[name] as Field[], walk)
    if (value === undefined) continue
    if (name === '__proto__') throw protoKey()
    members ??= {}
    members[name] = value
  }
  // An object whose fields are all empty is absent where it may be, which includes a blank row of a list.
  const isRequired = fields[0] && !shapes.includes(ABSENT) && typeof walk.path.at(-1) === 'string'
  return members ?? (isRequired ? {} : undefined)
}

function convertList(shapes: Shape[], fields: Field[], walk: Walk): unknown {
  // An object keeps integer keys in order, and a far index costs it nothing.
  const indexed: Record<number, Field[]> = {}
  const appended: Field[][] = []
  for (const [key, value] of fields) {
    const [index, rest] = firstStep(key)
    if (+index > walk.limits.maxFields) throw tooManyFields(walk.limits.maxFields)
    if (index) {
      indexed[+index] ??= []
      indexed[+index]?.push([rest, value])
    } else if (rest) return notList(walk)
    else for (const item of splitCommas(shapes, value, walk)) appended.push([['', item]])
  }

  // A form that had a row removed leaves a gap in its indices. A list closes it, and drops an empty item unless
  // that is optional. A tuple keeps its positions.
  const isTuple = shapes.some((shape) => shape.items?.[0])
  const items: unknown[] = []
  const add = (group: Field[], index = items.length): void => {
    const declared = membersOf(shapes, index)
    const item = declared[0] && convertMember(declared, index, group, walk)
    if (item !== undefined || isTuple || declared[0]?.wrapped) items[index] = item
  }
  for (const index in indexed) add(indexed[index] as Field[], isTuple ? +index : undefined)
  for (const group of appended) add(group)
  return items.length ? items : undefined
}
