import type { Node } from './node.ts'

const BRANCHING = ['union', 'variant', 'intersect']

/** Routes share schemas, and a schema may hold itself. */
let seen = /* @__PURE__ */ new WeakSet<object>()

/** Adds the schemas that a node holds to `waiting`. Only one that holds several can be reached by many paths. */
function addParts(node: Node, waiting: (Node | undefined)[]): void {
  const { type, wrapped, item, entries = node.items } = node
  if (wrapped ?? item) waiting.push(wrapped ?? item)
  else if ('value' in node) waiting.push(node.value, ...('key' in node ? [node.key as Node] : []))
  const several = entries ?? (BRANCHING.includes(type) && node.options)
  if (!several || seen.has(node)) return
  seen.add(node)
  if (node.rest) waiting.push(node.rest)
  try {
    for (const part of Object.values(several)) waiting.push(part as Node)
  } catch {
    // A getter may name a schema that is defined further down in its module.
  }
}

/** Throws for a part that is no schema. It makes no model, since those would be most of what an app's start costs. */
export function checkParts(root: Node): void {
  const waiting: (Node | undefined)[] = [root]
  while (waiting.length) {
    const node = waiting.pop()
    if (!node?.['~run'] || node.pipe?.some((step) => !step)) {
      seen = new WeakSet()
      throw new TypeError('Give a schema only schemas as its parts, like v.string().')
    }
    addParts(node, waiting)
  }
}
