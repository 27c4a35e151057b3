import type { Node } from './node.ts'
import { stepsOf } from './text-rules.ts'

/** Where the cost of a schema is out of our reach. */
interface BlindSpots {
  /** `v.message` and `v.config` go on with a copy of the config, in which no issue is counted. */
  copiesConfig: boolean
  /** An async collection cannot be cut up or checks its items before its length, or `v.config` may undo `abortEarly`. */
  mayGoOn: boolean
}

/** A getter may make new schemas without end. This bounds how many of them are asked. */
const MAX_LAZY = 100

const known = /* @__PURE__ */ new WeakMap<Node, BlindSpots>()

const isSchema = (part: unknown): part is Node => (part as Partial<Node> | undefined)?.kind === 'schema'

function targetOf({ getter }: Node): unknown {
  try {
    const target = getter?.(undefined)
    return target instanceof Promise ? void target.catch(() => {}) : target
  } catch {
    // The getter needs an input to choose by.
    return undefined
  }
}

const isSingle = ({ entries, wrapped, item, items, value, options, getter }: Node): boolean =>
  !(entries ?? item ?? items ?? value ?? getter) &&
  [wrapped, options].flat().every((part) => !isSchema(part) || stepsOf(part).every(isSingle))

function find(root: Node): BlindSpots {
  const spots = { copiesConfig: false, mayGoOn: false }
  const nodes = new Set([root])
  let lazyLeft = MAX_LAZY
  for (const node of nodes) {
    const { pipe, entries = {}, wrapped, item, items, value, rest, options, getter } = node
    // A wrapper has the members of the schema inside it. Only its function tells them apart.
    const source = `${node['~run']}`
    const isWrapper = !/this\.|metadata/.test(source) && !stepsOf(node).every(isSingle)
    spots.copiesConfig ||= isWrapper && source.includes('...')
    spots.mayGoOn ||= isWrapper && source.split('...').length > 2
    spots.mayGoOn ||= !!node.async && (isWrapper || !!rest || (!!item && !!pipe?.[0]?.async))
    const target = getter && lazyLeft-- > 0 && targetOf(node)
    for (const part of [pipe, Object.values(entries), wrapped, item, items, value, rest, options, target].flat())
      if (isSchema(part)) nodes.add(part)
  }
  return spots
}

export function blindSpotsOf(node: Node): BlindSpots {
  if (!known.has(node)) known.set(node, find(node))
  return known.get(node) as BlindSpots
}
