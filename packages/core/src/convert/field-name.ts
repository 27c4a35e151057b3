import type { Conversion } from './conversion.ts'
import { branchesOf, entryOf, isAny, restOf, type Shape, unwrap } from './shape.ts'

/** A member's name, and what is left of the field name after it. */
type Split = [name: string, rest: string]

/** Splits `[a][b]` or `.a.b` after its first step. */
export function firstStep(key: string): Split | undefined {
  const match = /^(?:\[([^\]]*)\]|\.([^.[]*))(?=$|[.[])/.exec(key)
  return match ? [match[1] ?? (match[2] as string), key.slice(match[0].length)] : undefined
}

function hasMembers(declared: Shape, conversion: Conversion): boolean {
  const shape = unwrap(declared, {}, conversion)
  const branches = branchesOf(shape)
  if (branches) return branches.some((branch) => hasMembers(branch, conversion))
  return !!(shape.entries ?? shape.value ?? shape.item ?? shape.items)
}

/**
 * Finds the member of an object that a field name starts with. A dot only nests where the schema has members to nest,
 * so `session.sig` is a name of its own beside `session`, and the longest declared key wins.
 */
export function splitName(shape: Shape, name: string, conversion: Conversion): Split {
  const separator = name.search(/[.[]/)
  if (separator < 1 || entryOf(shape, name)) return [name, '']

  const nests = (member: Shape, at: number): boolean =>
    name[at] === '[' || (name[at] === '.' && hasMembers(member, conversion))
  let end = 0
  for (const [key, entry] of Object.entries(shape.entries ?? {})) {
    if (key.length > end && name.startsWith(key) && nests(entry, key.length)) end = key.length
  }
  // An undeclared name is split only for a record or rest schema that says what it holds.
  const rest = restOf(shape)
  if (!end && rest && !isAny(rest) && hasMembers(rest, conversion)) end = separator
  return end ? [name.slice(0, end), name.slice(end)] : [name, '']
}
