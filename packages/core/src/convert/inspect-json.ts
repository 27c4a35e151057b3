import { malformed, nestedTooDeep, protoKey } from '../problem/built-in.ts'
import { onlyList } from './only-list.ts'
import { imprecise, isRounded } from './scalar.ts'
import { expand, isAny, isList, isObject, membersOf, type Shape } from './shape.ts'
import { notObject, type Walk } from './walk.ts'

const MAX_EXACT = Number.MAX_SAFE_INTEGER

type Container = Record<string | number, unknown>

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
  const value = visit(pass, parse(text))
  if (!pass.hasHugeNumber) return value
  // Only the source text shows whether a huge number was rounded. This is rare enough to parse twice.
  walk.violations = []
  return visit(pass, parse(markRounded(text)))
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // The parser's own message quotes the input.
    throw malformed('The body is not valid JSON.')
  }
}

/** Rewrites each rounded integer as one that overflows, which shows after parsing. */
function markRounded(json: string): string {
  let inString = false
  return json.replace(/\\.|"|[\d.e+-]{16,}/gi, (token) => {
    if (token === '"') inString = !inString
    return !inString && token[2] && isRounded(token) ? '1e999' : token
  })
}

function isNotable(value: unknown): boolean {
  return typeof value === 'number'
    ? value > MAX_EXACT || value < -MAX_EXACT
    : typeof value === 'object' && value !== null
}

/** There are none below a key that the schema drops. */
function shapesOf(pass: Pass, level: Level): Shape[] {
  const { parent, key, value } = level
  level.shapes ??= expand(parent ? membersOf(shapesOf(pass, parent), key) : pass.root, pass.walk, () => value)
  return level.shapes
}

/** Returns the value, or its stand-in. */
function visit(pass: Pass, value: unknown, parent?: Level, key: string | number = ''): unknown {
  if (!isNotable(value)) return value
  const { walk } = pass
  const level: Level = { value, parent, key, shapes: undefined }
  if (typeof value === 'number') {
    if (!shapesOf(pass, level)[0]) return value
    pass.hasHugeNumber = true
    return Number.isFinite(value) ? value : imprecise(walk)
  }
  if (walk.path.length >= walk.limits.maxDepth) throw nestedTooDeep(walk.limits.maxDepth)

  if (!Array.isArray(value)) {
    let size = 0
    for (const name in value as Container) {
      if (name === '__proto__') throw protoKey()
      size++
      if (isNotable((value as Container)[name])) visitMember(pass, level, name)
    }
    walk.size += size
    return value
  }
  walk.size += value.length
  for (let index = 0; index < value.length; index++) if (isNotable(value[index])) visitMember(pass, level, index)

  const shapes = shapesOf(pass, level)
  // Only valibot's shapes run.
  if (!shapes.some((shape) => shape['~run'] && isObject(shape)) || shapes.some(isAny)) return value
  const here = { ...walk, path: [...walk.path] }
  return shapes.some(isList) ? onlyList(value, shapes, () => notObject(here)) : notObject(walk)
}

function visitMember(pass: Pass, level: Level, key: string | number): void {
  const container = level.value as Container
  const member = container[key]
  pass.walk.path.push(key)
  const result = visit(pass, member, level, key)
  pass.walk.path.pop()
  if (result !== member) container[key] = result
}
