import { malformed, nestedTooDeep, protoKey } from '../problem/built-in.ts'
import { onlyList } from './only-list.ts'
import { imprecise, isRounded } from './scalar.ts'
import { expand, isAny, isList, isObject, membersOf, type Shape } from './shape.ts'
import { notObject, type Walk } from './walk.ts'

/**
 * Parses JSON, and makes one pass over it for what a schema cannot see: nesting, `__proto__`, an integer that was
 * rounded, and an array where an object belongs (valibot takes it for one). Nothing is converted.
 */
export function inspectJson(root: Shape[], text: string, walk: Walk): unknown {
  const { path, limits } = walk
  let hasHugeNumber = false

  /** `declared` is empty below a key that the schema drops. Returns the value, or its stand-in. */
  function visit(declared: Shape[], value: unknown): unknown {
    if (typeof value === 'number' && declared[0]) {
      if (!Number.isFinite(value)) return imprecise(walk)
      hasHugeNumber ||= isNotable(value)
    }
    if (typeof value !== 'object' || !value) return value
    if (path.length >= limits.maxDepth) throw nestedTooDeep(limits.maxDepth)

    const container = value as Record<string | number, unknown>
    const shapes = expand(declared, walk, () => value)
    const visitMember = (key: string | number): void => {
      if (key === '__proto__') throw protoKey()
      walk.size++
      if (!isNotable(container[key])) return
      path.push(key)
      container[key] = visit(membersOf(shapes, key), container[key])
      path.pop()
    }
    if (!Array.isArray(value)) {
      for (const key in value) visitMember(key)
      return value
    }
    for (let index = 0; index < value.length; index++) visitMember(index)
    // Only valibot's shapes run.
    if (!shapes.some((shape) => shape['~run'] && isObject(shape)) || shapes.some(isAny)) return value
    const here = { ...walk, path: [...path] }
    return shapes.some(isList) ? onlyList(value, shapes, () => notObject(here)) : notObject(walk)
  }

  const value = visit(root, parse(text))
  // Only the source text shows whether a huge number was rounded. This is rare enough to parse twice.
  if (!hasHugeNumber) return value
  walk.violations = []
  return visit(root, parse(markRounded(text)))
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // The parser's own message quotes the input.
    throw malformed('The body is not valid JSON.')
  }
}

const isNotable = (value: unknown): boolean =>
  typeof value === 'object' || (typeof value === 'number' && Math.abs(value) >= 2 ** 53)

/** Rewrites each rounded integer as one that overflows, which shows after parsing. */
function markRounded(json: string): string {
  let inString = false
  return json.replace(/\\.|"|[\d.e+-]{16,}/gi, (token) => {
    if (token === '"') inString = !inString
    return !inString && token[2] && isRounded(token) ? '1e999' : token
  })
}
