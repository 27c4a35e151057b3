import { tooManyFields } from '../problem/built-in.ts'
import type { Field } from '../read/field.ts'
import { takesText } from './scalar.ts'
import { expand, membersOf, type Shape } from './shape.ts'
import type { Walk } from './walk.ts'

/** The items that one value holds for a list: several, if it has commas that cannot be part of an item. */
export function splitCommas(lists: Shape[], value: Field[1], walk: Walk): Field[1][] {
  if (typeof value !== 'string' || !value.includes(',')) return [value]
  const { place, limits } = walk
  const shapes = expand([...membersOf(lists, 0), ...lists.flatMap((list) => list.items ?? [])], walk, () => value)
  if (place !== 'header' && (shapes.some(isFreeText) || takesText(shapes, value))) return [value]

  // RFC 9110 section 5.6.1: a header's list is always comma-separated, except inside a quoted string.
  const items =
    place === 'header' ? (value.match(/("(\\.|[^"\\])*"|[^,])+/g) ?? []) : value.split(',', limits.maxFields + 1)
  walk.items += items.length
  if (walk.items > limits.maxFields) throw tooManyFields(limits.maxFields)
  return items.map((item) => item.trim())
}

/** A string is free text unless it has a format, such as a UUID. zod counts a prefix or a suffix as a format too. */
function isFreeText({ type, pipe }: Shape): boolean {
  const isFormat = (step: Shape): boolean =>
    step.requirement instanceof RegExp && !/regex|with|incl/.test(step.type as string)
  return type === 'string' && !pipe?.some(isFormat)
}
