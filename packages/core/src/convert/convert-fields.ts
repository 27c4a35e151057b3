import { protoKey, tooManyFields } from '../problem/built-in.ts'
import type { Field } from '../read/field.ts'
import { splitCommas } from './comma-list.ts'
import { firstStep, splitName } from './field-name.ts'
import { convertScalar, takesText } from './scalar.ts'
import { ABSENT, expand, isAny, isList, isObject, literalsOf, membersOf, namesOf, type Shape } from './shape.ts'
import { fault, UNREADABLE, type Walk } from './walk.ts'

/**
 * Builds the value that a schema describes from the text fields of a path, query, headers, cookies or form. Each
 * field's key is what is left of its name at this depth. The result is `undefined` for an absent value.
 */
export function convertFields(declared: Shape[], given: Field[], walk: Walk): unknown {
  const depth = walk.path.length
  // A list of itself would wrap one value for ever.
  if (depth > walk.limits.maxDepth) return UNREADABLE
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
  if (isNested) return UNREADABLE
  return hasAny && (fields[1] || first?.[0]) ? convertList(shapes, fields, walk) : convertSingle(shapes, fields, walk)
}

const isFilled = ([key, value]: Field): boolean => !!key || value !== ''

/** Whether a union of a list and a single value can take these fields as the single one. */
function isSingle(shapes: Shape[], fields: Field[], walk: Walk): boolean {
  const [key, value] = fields[0] as Field
  if (key || fields[1]) return false
  if (typeof value !== 'string') return shapes.some((shape) => shape.type === 'file')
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

function convertSingle(shapes: Shape[], fields: Field[], walk: Walk): unknown {
  const isCheckbox = walk.place === 'body' && shapes.some((shape) => shape.type === 'boolean')
  let result: unknown = isCheckbox ? false : undefined
  for (const [, text] of fields) {
    if (text === undefined) return fault(walk, 'encoding', 'must be valid UTF-8, or text in the declared charset')
    const value = typeof text === 'string' ? convertScalar(shapes, text, walk) : text
    // A hidden `0` before a checkbox is how forms send "off".
    if (isCheckbox && typeof value === 'boolean') result ||= value
    else if (text === fields[0]?.[1]) result = value
    else return fault(walk, 'single_value', 'must be a single value')
    // A browser sends the cookie with the most specific path first (RFC 6265 section 5.4).
    if (walk.place === 'cookie') break
  }
  return result
}

function convertObject(shapes: Shape[], fields: Field[], walk: Walk): unknown {
  const depth = walk.path.length
  const groups: Record<string, Field[]> = Object.create(null)
  for (const [key, value] of fields) {
    if (depth && !key) return UNREADABLE
    const [name, rest] = depth && key[0] === '[' ? firstStep(key) : splitName(shapes, depth ? key.slice(1) : key, walk)
    groups[name] ??= []
    groups[name].push([rest, value])
  }

  // Where literals tell a union's options apart, those that they name decide the types.
  const isNamed = ({ entries = {} }: Shape): boolean =>
    Object.entries(entries).every(
      ([name, entry]) => literalsOf(entry)?.includes(convertScalar([entry], `${groups[name]?.[0]?.[1]}`, walk)) ?? true,
    )
  const named = shapes[1] ? shapes.filter(isNamed) : shapes
  // A form leaves out its unchecked boxes, even when they are all that a required object has.
  if (walk.place === 'body') for (const name of namesOf(named)) groups[name] ??= []

  let members: Record<string, unknown> | undefined
  for (const name in groups) {
    const preferred = membersOf(named, name)
    const declared = preferred[0] ? preferred : membersOf(shapes, name)
    const value = declared[0] && convertMember(declared, name, groups[name] as Field[], walk)
    if (value === undefined) continue
    if (name === '__proto__') throw protoKey()
    members ??= {}
    members[name] = value
  }
  return members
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
    } else if (rest) return fault(walk, 'array', 'must have an index for each item')
    else for (const item of splitCommas(shapes, value, walk)) appended.push([['', item]])
  }

  // A form that had a row removed leaves a gap in its indices. A list closes it; a tuple keeps its positions.
  const isTuple = shapes.some((shape) => shape.items?.[0])
  const items: unknown[] = []
  const add = (group: Field[], index = items.length): void => {
    const declared = membersOf(shapes, index)
    const item = declared[0] && convertMember(declared, index, group, walk)
    if (item !== undefined || isTuple) items[index] = item
  }
  for (const index in indexed) add(indexed[index] as Field[], isTuple ? +index : undefined)
  for (const group of appended) add(group)
  return items.length ? items : undefined
}
