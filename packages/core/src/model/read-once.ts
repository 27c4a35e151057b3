import { lazy, type Model } from './model.ts'

/** How many nodes are read inside each other on the call stack. */
const MAX_NESTING = 200
/** Enough for some 30,000 models in a row. A getter that makes a new schema each time never ends. */
const MAX_INTERRUPTIONS = 500

/**
 * Makes a library's reader read each node once, and end at a node that holds itself. A long chain of schemas would
 * overflow the stack, so a deep reading is interrupted, and its open nodes are read again from the innermost.
 */
export function readOnce<TNode extends object>(read: (node: TNode) => Model): (node: TNode) => Model {
  const models = new WeakMap<TNode, Model>()
  const open: TNode[] = []
  const interruption = Symbol()
  let nesting = 0

  function readInnermost(node: TNode): Model {
    if (++nesting > MAX_NESTING) throw interruption
    let model: Model
    try {
      model = read(node)
      models.set(node, model)
    } catch (error) {
      // A getter in an object's shape may name a schema that is defined further down in its module.
      if (!(error instanceof ReferenceError)) throw error
      models.delete(node)
      model = lazy(() => read(node))
    }
    nesting--
    open.pop()
    return model
  }

  function readOutermost(): Model {
    for (let interruptions = 0; ; ) {
      try {
        // The outermost node is open until its model is returned.
        const model = readInnermost(open.at(-1) as TNode)
        if (!open.length) return model
      } catch (error) {
        nesting = 0
        if (error === interruption && ++interruptions < MAX_INTERRUPTIONS) continue
        for (const node of open.splice(0)) models.delete(node)
        throw error === interruption
          ? new RangeError('A schema has no end. Have its getter give one that exists.')
          : error
      }
    }
  }

  return function modelOf(node: TNode): Model {
    const known = models.get(node)
    if (known) return known
    models.set(
      node,
      lazy(() => modelOf(node)),
    )
    open.push(node)
    return nesting ? readInnermost(node) : readOutermost()
  }
}
