import { protoKey, tooManyFields } from '../problem/built-in.ts'
import type { Field } from '../read/field.ts'
import { accepts, isFreeText } from './accepts.ts'
import { type Conversion, UNREADABLE } from './conversion.ts'
import { firstStep, splitName } from './field-name.ts'
import { convertScalar } from './scalar.ts'
import { ANY, branchesOf, entryOf, isAny, isOptional, itemOf, mayHold, restOf, type Shape, unwrap } from './shape.ts'

type Members = Record<string, unknown>

/** Builds the value that a schema describes from the text fields of a path, query, headers, cookies or form. */
export function convertFields(shape: Shape, fields: Field[], conversion: Conversion): unknown {
  return convert(shape, fields, conversion) ?? (isOptional(shape) ? undefined : {})
}

/** Each field's `key` is what is left of its name at this depth. The result is `undefined` for an absent value. */
function convert(declared: Shape, given: Field[], conversion: Conversion): unknown {
  const depth = conversion.path.length
  // A list of itself would wrap one value for ever.
  if (depth > conversion.limits.maxDepth) return UNREADABLE
  conversion.size++

  const shape = declared.wrapped || declared.getter ? unwrapFor(declared, given, conversion) : declared
  const isList = shape.item ?? shape.items
  // In a longer list, each item decides about its own emptiness.
  const dropsEmpty = given.some(isEmpty) && (!isList || given.length === 1) && !accepts(declared, '', conversion)
  const fields = dropsEmpty ? given.filter((field) => !isEmpty(field)) : given
  if (!fields.length && isOptional(declared)) return undefined

  if (isList) return convertList(shape, fields, conversion)
  if (shape.entries ?? shape.value) return convertObject(declared, shape, fields, conversion)
  const branches = branchesOf(shape)
  if (branches) {
    if (shape.type !== 'intersect') return convertUnion(shape, branches, fields, conversion)
    return branches.map((branch) => convert(branch, fields, conversion)).reduce(merge, undefined)
  }
  if (isAny(shape)) {
    if (!depth || fields.some(({ key }) => key && key !== '[]')) return convertObject(ANY, ANY, fields, conversion)
    if (fields.length > 1 || fields[0]?.key) return convertList(ANY, fields, conversion)
  }
  return convertSingle(shape, fields, conversion)
}

function isEmpty({ key, value }: Field): boolean {
  return value === '' && key === ''
}

function unwrapFor(declared: Shape, fields: Field[], conversion: Conversion): Shape {
  const shape = unwrap(declared, undefined, conversion)
  return shape.getter && fields.length ? unwrap(shape, outline(fields, conversion), conversion) : shape
}

/** The fields as unconverted text, one level deep: enough for a lazy getter or a union to choose by. */
function outline(fields: Field[], { path }: Conversion): string | object {
  if (path.length && fields[0]?.key === '') return fields[0].value
  return Object.fromEntries(fields.map(({ key, value }) => [(path.length && firstStep(key)?.[0]) || key, value]))
}

function convertAt(key: string | number, shape: Shape, fields: Field[], conversion: Conversion): unknown {
  conversion.path.push(key)
  const value = convert(shape, fields, conversion)
  conversion.path.pop()
  return value
}

function addTo<TKey>(groups: Map<TKey, Field[]>, name: TKey, field: Field): void {
  const group = groups.get(name)
  if (group) group.push(field)
  else groups.set(name, [field])
}

function convertSingle(shape: Shape, given: Field[], conversion: Conversion): unknown {
  const isCheckbox = shape.type === 'boolean' && conversion.place === 'body'
  // A browser sends the cookie with the most specific path first (RFC 6265 section 5.4).
  const fields = conversion.place === 'cookie' ? given.slice(0, 1) : given
  let result: unknown
  for (const { key, value, undecodable } of fields) {
    if (undecodable) return conversion.fault('encoding', `must be valid ${undecodable} text`)
    if (key && key !== '[]') return conversion.fault('single_value', 'must be a single value')
    if (!isCheckbox && value !== fields[0]?.value) return conversion.fault('single_value', 'must be given only once')
    const converted = typeof value === 'string' ? convertScalar(shape, value, conversion) : value
    if (isCheckbox && typeof converted !== 'boolean') return converted
    // A hidden `0` before a checkbox is how forms send "off".
    result ||= converted
  }
  return result ?? (isCheckbox ? false : undefined)
}

function convertObject(declared: Shape, shape: Shape, fields: Field[], conversion: Conversion): unknown {
  const groups = new Map<string, Field[]>()
  for (const { key, value, undecodable } of fields) {
    const step = !conversion.path.length
      ? splitName(shape, key, conversion)
      : key[0] === '.'
        ? splitName(shape, key.slice(1), conversion)
        : firstStep(key)
    if (!step) return conversion.fault('object', 'must be an object, written as name[key]=value')
    addTo(groups, step[0], { key: step[1], value, undecodable })
  }

  let members: Members | undefined
  const read = (name: string, member: Shape, group: Field[]): void => {
    if (name === '__proto__') throw protoKey()
    const value = convertAt(name, member, group, conversion)
    if (value === undefined) return
    members ??= {}
    members[name] = value
  }
  for (const [name, group] of groups) {
    const member = entryOf(shape, name) ?? restOf(shape)
    if (member) read(name, member, group)
  }
  // A form leaves out its unchecked boxes, even when they are all that a required object has.
  if (conversion.place === 'body' && (members || !isOptional(declared))) {
    for (const [name, entry] of Object.entries(shape.entries ?? {})) if (!groups.has(name)) read(name, entry, [])
  }
  return members
}

function convertList(shape: Shape, fields: Field[], conversion: Conversion): unknown {
  const { maxFields } = conversion.limits
  const indexed = new Map<number, Field[]>()
  const appended: Field[] = []
  for (const field of fields) {
    if (field.key === '' || field.key === '[]') {
      appended.push(field)
      continue
    }
    const [index = '', key = ''] = firstStep(field.key) ?? []
    if (!/^\d+$/.test(index)) return conversion.fault('array', 'must be a list, written as name[0]=value')
    if (Number(index) > maxFields) throw tooManyFields(maxFields)
    addTo(indexed, Number(index), { ...field, key })
  }

  // A form that had a row removed leaves a gap in its indices. A list closes it; a tuple keeps its positions.
  const items: unknown[] = []
  const read = (index: number, group: Field[]): void => {
    const at = shape.items ? index : items.length
    const item = convertAt(at, itemOf(shape, at) ?? ANY, group, conversion)
    if (item !== undefined || shape.items) items[at] = item
  }
  for (const [index, group] of [...indexed].sort(([a], [b]) => a - b)) read(index, group)
  for (const field of appended) {
    for (const value of splitCommas(shape, field.value, conversion)) read(items.length, [{ ...field, key: '', value }])
  }
  return items.length ? items : undefined
}

function splitCommas(list: Shape, value: string | File, conversion: Conversion): (string | File)[] {
  if (typeof value !== 'string' || !value.includes(',')) return [value]
  // RFC 9110 section 5.6.1: a header's list is always comma-separated, except inside a quoted string.
  if (conversion.place === 'header') return value.match(/(?:"[^"]*"|[^,])+/g)?.map((item) => item.trim()) ?? []
  const items = list.items ?? [list.item ?? ANY]
  return items.some((item) => isFreeText(item, value, conversion)) ? [value] : value.split(',')
}

function convertUnion(union: Shape, branches: readonly Shape[], fields: Field[], conversion: Conversion): unknown {
  const sketch = outline(fields, conversion)
  const isText = typeof sketch === 'string' && fields.length === 1
  if (isText && accepts(union, sketch, conversion)) return convertSingle(ANY, fields, conversion)

  // Where a tag picks the option, the others are not tried.
  const tagged = typeof sketch === 'object' ? branches.filter((branch) => mayHold(branch, sketch, conversion)) : []
  const untagged = branches.filter((branch) => !unwrap(branch, sketch, conversion).entries)
  const candidates = branches.filter((branch) => tagged.includes(branch) || untagged.includes(branch))
  if (candidates.length < 2) return convert(candidates[0] ?? branches[0] ?? ANY, fields, conversion)

  const { faults } = conversion
  let closest: [value: unknown, faults: Conversion['faults']] | undefined
  for (const branch of candidates) {
    conversion.faults = []
    const value = convert(branch, fields, conversion)
    if (value === undefined) continue
    const isAccepted = !conversion.faults.length && accepts(branch, value, conversion)
    // When no option takes the value, the first that could convert it gives the most useful error.
    if (isAccepted || !closest || (closest[0] === sketch && !conversion.faults.length)) {
      closest = [value, conversion.faults]
    }
    if (isAccepted) break
  }
  if (closest && faults.length <= conversion.limits.maxErrors) faults.push(...closest[1])
  conversion.faults = faults
  return closest?.[0]
}

/** Joins what two sides of an intersect made of the same fields. A converted value wins over its text. */
function merge(first: unknown, second: unknown): unknown {
  if (!isMembers(first) || !isMembers(second)) return typeof first === 'string' ? (second ?? first) : (first ?? second)
  for (const [key, value] of Object.entries(second)) {
    first[key] = Object.hasOwn(first, key) ? merge(first[key], value) : value
  }
  return first
}

function isMembers(value: unknown): value is Members {
  return !!value && Object.getPrototypeOf(value) === Object.prototype
}
