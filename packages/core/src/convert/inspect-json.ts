import { malformed, nestedTooDeep, protoKey } from '../problem/built-in.ts'
import { type Conversion, UNREADABLE } from './conversion.ts'
import { imprecise, isRounded } from './scalar.ts'
import { ANY, branchesOf, entryOf, isAny, itemOf, mayHold, restOf, type Shape, unwrap } from './shape.ts'

/**
 * Parses JSON, and makes one pass over it for what a schema cannot see: nesting, `__proto__`, an integer that was
 * rounded, and an array where an object belongs (valibot takes it for one). Nothing is converted.
 */
export function inspectJson(shape: Shape, text: string, conversion: Conversion): unknown {
  let hasHugeNumber = false

  /** `declared` is undefined below a key that the schema drops. Returns the value, or its stand-in. */
  function visit(declared: Shape | undefined, value: unknown): unknown {
    if (typeof value === 'number') {
      if (!declared || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value
      hasHugeNumber = true
      return Number.isFinite(value) ? value : imprecise(conversion)
    }
    if (typeof value !== 'object' || !value) return value
    if (conversion.path.length >= conversion.limits.maxDepth) throw nestedTooDeep(conversion.limits.maxDepth)

    const holder = declared && holderOf(declared, value, conversion)
    const container = value as Record<string | number, unknown>
    if (Array.isArray(value)) {
      conversion.size += value.length
      for (let index = 0; index < value.length; index++) {
        if (needsVisit(value[index])) visitMember(holder, container, index)
      }
      return declared && !holder ? UNREADABLE : value
    }
    for (const key in container) {
      if (key === '__proto__') throw protoKey()
      conversion.size++
      if (needsVisit(container[key])) visitMember(holder, container, key)
    }
    return value
  }

  function visitMember(
    holder: Shape | undefined,
    container: Record<string | number, unknown>,
    key: string | number,
  ): void {
    const member = container[key]
    conversion.path.push(key)
    const result = visit(holder && memberOf(holder, container, key, conversion), member)
    conversion.path.pop()
    if (result !== member) container[key] = result
  }

  const value = visit(shape, parse(text))
  // Only the source text shows whether a huge number was rounded. This is rare enough to parse twice.
  const marked = hasHugeNumber ? markRounded(text) : text
  return marked === text ? value : visit(shape, parse(marked))
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // The parser's own message quotes the input.
    throw malformed('The body is not valid JSON.')
  }
}

function needsVisit(value: unknown): boolean {
  return typeof value === 'object' || (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
}

/** Rewrites each rounded integer as one that overflows, which shows after parsing. */
function markRounded(json: string): string {
  let inString = false
  return json.replace(/\\.|"|[\d.e+-]{16,}/gi, (token) => {
    if (token === '"') inString = !inString
    return inString || token.length < 16 || !isRounded(token) ? token : '1e999'
  })
}

/** The schema that will be given an object or array. Where a union leaves that open, every key counts as kept. */
function holderOf(declared: Shape, container: object, conversion: Conversion): Shape | undefined {
  const shape = unwrap(declared, container, conversion)
  const branches = branchesOf(shape)
  if (!branches) return !Array.isArray(container) || shape.item || shape.items || isAny(shape) ? shape : undefined
  const [first, second] = branches.filter((branch) => mayHold(branch, container, conversion))
  if (!first) return undefined
  return shape.type === 'intersect' ? shape : second ? ANY : holderOf(first, container, conversion)
}

function memberOf(holder: Shape, container: object, key: string | number, conversion: Conversion): Shape | undefined {
  if (holder.type !== 'intersect') {
    return typeof key === 'number' ? itemOf(holder, key) : (entryOf(holder, key) ?? restOf(holder))
  }
  const members = branchesOf(holder)?.flatMap((branch) => {
    const side = holderOf(branch, container, conversion)
    return (side && memberOf(side, container, key, conversion)) ?? []
  })
  return members?.[1] ? { type: 'intersect', options: members } : members?.[0]
}
