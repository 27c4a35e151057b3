import { malformed, nestedTooDeep, protoKey } from '../problem/built-in.ts'
import { onlyList } from './only-list.ts'
import { imprecise, isRounded } from './scalar.ts'
import { expand, isAny, isList, isObject, membersOf, type Shape } from './shape.ts'
import { notObject, type Walk } from './walk.ts'

/** A value on the way from the root to the one at hand. Its shapes are only worked out if something depends on them. */
interface Level {
  value: unknown
  parent: Level | undefined
  key: string | number
  shapes: Shape[] | undefined
}

/** The state of one pass over a parsed body. */
interface Pass {
  root: Shape[]
  walk: Walk
  hasHugeNumber: boolean
}

/**
 * Parses JSON, and makes one pass over it for what a schema cannot see: nesting, `__proto__`, an integer that was
 * rounded, and an array where an object belongs (valibot takes it for one). Nothing is converted.
 */
export function inspectJson(root: Shape[], text: string, walk: Walk): unknown {
  const pass = { root, walk, hasHugeNumber: false }
  const value = inspect(pass, text)
  if (!pass.hasHugeNumber) return value
  // Only the source text shows whether a huge number was rounded. This is rare enough to parse twice.
  walk.violations = []
  return inspect(pass, markRounded(text))
}

function inspect(pass: Pass, text: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    // The parser's own message quotes the input.
    throw malformed('The body is not valid JSON.')
  }
  return isNotable(value) ? visit(pass, value, undefined, '', 0) : value
}

/** Rewrites each rounded integer as one that overflows, which shows after parsing. */
function markRounded(json: string): string {
  let inString = false
  return json.replace(/\\.|"|[\d.e+-]{16,}/gi, (token) => {
    if (token === '"') inString = !inString
    return !inString && token[2] && isRounded(token) ? '1e999' : token
  })
}

/** There are none below a key that the schema drops. */
function shapesOf(pass: Pass, level: Level): Shape[] {
  const { parent, key, value } = level
  level.shapes ??= expand(parent ? membersOf(shapesOf(pass, parent), key) : pass.root, pass.walk, () => value)
  return level.shapes
}

/** The walk as it stands at a level. */
function at({ walk }: Pass, level: Level): Walk {
  const path: Walk['path'] = []
  for (let step = level; step.parent; step = step.parent) path.push(step.key)
  return { ...walk, path: path.reverse() }
}

const isNotable = (value: unknown): boolean =>
  typeof value === 'number' ? Math.abs(value) > Number.MAX_SAFE_INTEGER : typeof value === 'object' && value !== null

/** Returns a notable value, or its stand-in. */
function visit(pass: Pass, value: unknown, parent: Level | undefined, key: string | number, depth: number): unknown {
  const { walk } = pass
  const level: Level = { value, parent, key, shapes: undefined }
  if (typeof value === 'number') {
    if (!shapesOf(pass, level)[0]) return value
    pass.hasHugeNumber = true
    return Number.isFinite(value) ? value : imprecise(at(pass, level))
  }
  if (depth >= walk.limits.maxDepth) throw nestedTooDeep(walk.limits.maxDepth)

  if (!Array.isArray(value)) {
    const object = value as Record<string, unknown>
    let size = 0
    for (const name in object) {
      if (name === '__proto__') throw protoKey()
      size++
      if (isNotable(object[name])) object[name] = visit(pass, object[name], level, name, depth + 1)
    }
    walk.size += size
    return value
  }
  walk.size += value.length
  for (let index = 0; index < value.length; index++)
    if (isNotable(value[index])) value[index] = visit(pass, value[index], level, index, depth + 1)

  const shapes = shapesOf(pass, level)
  // Only valibot's shapes run.
  if (!shapes.some((shape) => shape['~run'] && isObject(shape)) || shapes.some(isAny)) return value
  return shapes.some(isList) ? onlyList(value, shapes, () => notObject(at(pass, level))) : notObject(at(pass, level))
}
