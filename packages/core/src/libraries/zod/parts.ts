import { defOf, type ZodNode } from './def.ts'

const isNode = (value: unknown): value is ZodNode => !!(value as Partial<ZodNode> | null | undefined)?.safeParse

/** The schemas that are run once for each item or undeclared member of a value. */
export function itemsOf(node: ZodNode): ZodNode[] {
  const { element, rest, valueType, catchall } = defOf(node)
  return [element, rest, valueType, catchall].filter(isNode)
}

function partsOf(node: ZodNode): ZodNode[] {
  const def = defOf(node)
  const parts = [def.innerType, def.in, def.out, def.items, def.keyType, def.options, def.left, def.right]
  return [...parts.flat(), ...Object.values(def.shape ?? {}), ...itemsOf(node)].filter(isNode)
}

/** A schema and all that are inside it. A getter may make new ones without end, so only `maxLazy` of those are asked. */
export function nodesIn(root: ZodNode, maxLazy = 0): ZodNode[] {
  const nodes = new Set([root])
  let lazyLeft = maxLazy
  for (const node of nodes) {
    for (const part of partsOf(node)) nodes.add(part)
    if (node._zod?.def.getter && lazyLeft-- > 0) nodes.add(node._zod.innerType)
  }
  return [...nodes]
}
