import { defOf, type ZodNode } from './def.ts'

export const isNode = (value: unknown): value is ZodNode => !!(value as Partial<ZodNode> | null | undefined)?.safeParse

/** The members of a definition that hold a schema or a list of them, in zod 4 or zod 3. `shape` holds an object. */
export const PARTS =
  'innerType in out left right options items element rest keyType valueType catchall type schema'.split(' ')

/** A getter may make new schemas without end. This bounds how many of them are asked. */
const MAX_LAZY = 100

/** A schema and all that are inside it. Each lazy part that is not followed stays in the list, and no other. */
export function nodesIn(root: ZodNode, followsLazy = false, skipped?: WeakSet<ZodNode>): ZodNode[] {
  const nodes = new Set([root])
  const followed = new Set<ZodNode>()
  for (const node of nodes) {
    const { shape = {}, getter } = defOf(node)
    const def = (node._zod?.def ?? node._def) as Record<string, unknown>
    const target = getter && followsLazy && followed.size < MAX_LAZY && followed.add(node) && getter()
    for (const part of [...PARTS.flatMap((key) => def[key]), ...Object.values(shape), target])
      if (isNode(part) && !skipped?.has(part)) nodes.add(part)
  }
  return [...nodes].filter((node) => !followed.has(node))
}

/** For each part of a definition, what `change` makes of it. */
export function mapParts(def: object, change: (part: ZodNode, key: string) => ZodNode): Record<string, unknown> {
  const parts: Record<string, unknown> = {}
  for (const key of PARTS) {
    const part = (def as Record<string, unknown>)[key]
    if (isNode(part)) parts[key] = change(part, key)
    else if (Array.isArray(part)) parts[key] = part.map((one) => change(one, key))
  }
  return parts
}
