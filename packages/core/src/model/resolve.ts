import { ANY, allows, type LazyModel, type Model, union } from './model.ts'

/** The targets of async lazy schemas in one walk. Those that are `pending` counted as anything, and need another walk. */
export interface AsyncTargets {
  settled?: Map<LazyModel, Model>
  pending?: Promise<[LazyModel, Model]>[]
}

/** Deeper than any real chain of lazy schemas. A union that has itself as an option would never end. */
const MAX_STEPS = 16

export const isLazy = (model: Model): boolean => model.type === 'lazy'

function targetOf(model: LazyModel, input: unknown, targets: AsyncTargets | undefined): Model {
  const target = targets?.settled?.get(model) ?? model.target(input)
  if (!(target instanceof Promise)) return target
  // The schema's own run meets the same rejection, and reports it.
  const settling = target.catch(() => ANY).then((settled): [LazyModel, Model] => [model, settled])
  if (targets) {
    targets.pending ??= []
    targets.pending.push(settling)
  }
  return ANY
}

/** A model as it is for one value: with its lazy parts followed, but not those of its members. */
export function resolve(model: Model, input: unknown, targets?: AsyncTargets, steps = 0): Model {
  if (!allows(model, isLazy)) return model
  if (steps > MAX_STEPS) return ANY
  const parts = model.type === 'union' ? model.options : [targetOf(model as LazyModel, input, targets)]
  const resolved = parts.map((part) => resolve(part, input, targets, steps + 1))
  // An option without values adds only its traits.
  return union([...resolved, { ...model, type: 'literal', values: [] }], model.type === 'union' && model.isJoined)
}
