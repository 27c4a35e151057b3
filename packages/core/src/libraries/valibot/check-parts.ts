import type { Node } from './node.ts'

/** Routes share schemas, and a schema may hold itself. */
const sound = /* @__PURE__ */ new WeakSet<object>()

function partsOf({ type, wrapped, rest, entries, item, items, key, value, options }: Node): readonly unknown[] {
  if (options) return /^(?:union|variant|intersect)$/.test(type) ? options : []
  const others = [wrapped, item, rest, value, key].filter(Boolean)
  try {
    return [...Object.values(entries ?? items ?? {}), ...others]
  } catch {
    // A getter may name a schema that is defined further down in its module.
    return others
  }
}

/** Throws for a part that is no schema. It makes no model, since those would be most of what an app's start costs. */
export function checkParts(root: Node): void {
  const containers = new Set([root])
  for (const container of containers) {
    if (sound.has(container)) continue
    for (const part of partsOf(container) as Node[]) {
      if (typeof part?.type !== 'string')
        throw new TypeError('Give a schema only schemas as its parts, like v.string().')
      if (part.entries ?? part.options ?? part.wrapped ?? part.item ?? part.items ?? part.value) containers.add(part)
    }
  }
  for (const container of containers) sound.add(container)
}
