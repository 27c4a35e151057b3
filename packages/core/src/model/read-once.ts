import { lazy, type Model } from './model.ts'

/** Makes a library's reader read each node once, and end at a node that holds itself. */
export function readOnce<TNode extends object>(read: (node: TNode) => Model): (node: TNode) => Model {
  const models = new WeakMap<TNode, Model>()
  return function modelOf(node: TNode): Model {
    const known = models.get(node)
    if (known) return known
    models.set(
      node,
      lazy(() => modelOf(node)),
    )
    try {
      const model = read(node)
      models.set(node, model)
      return model
    } catch (error) {
      models.delete(node)
      // A getter in an object's shape may name a schema that is defined further down in its module.
      if (error instanceof ReferenceError) return lazy(() => read(node))
      throw error
    }
  }
}
