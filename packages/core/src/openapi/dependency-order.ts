interface Visit<TNode> {
  node: TNode
  index: number
  /** The lowest index that it leads back to, among the nodes that are in no group yet. */
  low: number
  targets: Iterator<TNode>
  isGrouped: boolean
}

/**
 * All that `roots` lead to, in groups of nodes that lead to each other. A group comes after those that it leads to.
 * This is Tarjan's algorithm, with a stack of its own, since a path may be thousands of schemas long.
 */
export function inDependencyOrder<TNode>(roots: Iterable<TNode>, targetsOf: (node: TNode) => TNode[]): TNode[][] {
  const groups: TNode[][] = []
  const visits = new Map<TNode, Visit<TNode>>()
  const path: Visit<TNode>[] = []
  const waiting: Visit<TNode>[] = []

  function enter(node: TNode): void {
    const visit = { node, index: visits.size, low: visits.size, targets: targetsOf(node).values(), isGrouped: false }
    visits.set(node, visit)
    path.push(visit)
    waiting.push(visit)
  }

  function leave(visit: Visit<TNode>): void {
    path.pop()
    const outer = path.at(-1)
    if (outer) outer.low = Math.min(outer.low, visit.low)
    if (visit.low < visit.index) return
    const group = waiting.splice(waiting.lastIndexOf(visit))
    for (const member of group) member.isGrouped = true
    groups.push(group.map(({ node }) => node))
  }

  for (const root of roots) {
    if (!visits.has(root)) enter(root)
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const { done, value: target } = visit.targets.next()
      const known = visits.get(target)
      if (done) leave(visit)
      else if (!known) enter(target)
      else if (!known.isGrouped) visit.low = Math.min(visit.low, known.index)
    }
  }
  return groups
}
