import { expand, isList, isObject, membersOf, namesOf, type Shape } from './shape.ts'
import type { Walk } from './walk.ts'

/** A member's name, and what is left of the field name after it. */
type Split = [name: string, rest: string]

/** Splits `[a][b]` or `.a.b` after its first step. What has no such step is a name of its own. */
export function firstStep(key: string): Split {
  const [step = key, inBrackets, afterDot] = /^(?:\[([^\]]*)\]|\.([^.[]*))(?![^.[])/.exec(key) ?? []
  return [inBrackets ?? afterDot ?? key, key.slice(step.length)]
}

/**
 * Finds the member of an object that a field name starts with. The longest declared key wins, and a dot only nests
 * where the schema has members to nest: `session.sig` is a name of its own beside `session`.
 */
export function splitName(shapes: Shape[], key: string, walk: Walk): Split {
  let end = key.search(/[.[]/)
  if (end < 1) return [key, '']
  const names = namesOf(shapes)
  for (const name of names) {
    if (name.length > end && key.startsWith(name) && !/^[^.[]/.test(key.slice(name.length))) end = name.length
  }
  const name = key.slice(0, end)
  const nests =
    (key[end] === '[' && names.includes(name)) ||
    expand(membersOf(shapes, name), walk, () => ({})).some((shape) => isList(shape) || isObject(shape))
  return nests ? [name, key.slice(end)] : [key, '']
}
