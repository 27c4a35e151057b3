import { andThen } from '../../runtime/awaitable.ts'
import { collect, inSlices, itemsOf, manyItemsOf } from '../slices.ts'
import { isAuthors } from './built-in-rules.ts'
import type { Context, Def, Payload, Step, ZodNode } from './def.ts'
import { hasEnough, noteChoice } from './effort.ts'
import { guardCheck } from './guard-check.ts'
import { mapParts } from './parts.ts'

// zod 4 has no limit on its issues, and an author's schema is never changed. So we run a copy, which has one.

type Shape = Record<string, ZodNode>
type Internals = NonNullable<ZodNode['_zod']>

/** The code of the issue that marks a value as not checked to its end. No check or transform runs after it. */
export const STOPPED = 'stopped'

/** The parts that are run once for each item or undeclared member of a value. */
const ITEMS = ['element', 'rest', 'keyType', 'valueType', 'catchall']

const copies = /* @__PURE__ */ new WeakMap<ZodNode, ZodNode>()

const internalsOf = (node: ZodNode): Internals => node._zod as Internals

const withRun = (node: ZodNode, run: Step): ZodNode =>
  Object.create(node, { _zod: { value: Object.create(internalsOf(node), { run: { value: run } }) } })

/** A new schema of the same kind. Members are not read, since a default may be a getter with a new value each time. */
function rebuild(node: ZodNode, changes: object): ZodNode {
  const { def, constr } = internalsOf(node)
  const members = { ...Object.getOwnPropertyDescriptors(def), ...Object.getOwnPropertyDescriptors(changes) }
  return new constr(Object.defineProperties({}, members))
}

/** Whether a collection has so many issues that its other items are left out. If so, it is marked. */
function stops({ issues }: Payload, context: Context): boolean {
  const code = issues.at(-1)?.code
  if (!code || code === STOPPED) return !!code
  const mayBeForgiven =
    context.isJoined && /_keys?$/.test(code) && (issues.at(-1)?.path?.length ?? 0) < (code === 'invalid_key' ? 2 : 1)
  if (mayBeForgiven || !hasEnough(context.effort, issues.length)) return false
  issues.push({ code: STOPPED, message: STOPPED, continue: false })
  context.abortEarly = true
  return true
}

function asItem(node: ZodNode): ZodNode {
  const item = internalsOf(node)
  return withRun(node, (payload, context) =>
    stops(context.collection as Payload, context) ? payload : item.run(payload, context),
  )
}

function asCollection(node: ZodNode): ZodNode {
  const collection = internalsOf(node)
  return withRun(node, (payload, context) => {
    const outer = context.collection
    context.collection = payload
    const result = collection.run(payload, context)
    context.collection = outer
    return result
  })
}

/** A collection that may be async takes a long value in slices. zod itself refuses one that is past its bound. */
function asSliced(whole: ZodNode, { type, checks = [] }: Def): ZodNode {
  const bound = Math.min(...checks.map(({ _zod: { def } }) => def.maximum ?? def.length ?? def.size ?? Infinity))
  const plain = internalsOf(asCollection(whole))
  const unchecked = checks.length > 0 ? internalsOf(asCollection(rebuild(whole, { checks: [] }))) : plain

  async function parse(payload: Payload, context: Context): Promise<Payload> {
    const run = (items: unknown[], start: number): ReturnType<Step> =>
      andThen(unchecked.run({ value: collect(type, items), issues: [] }, context), (slice) => {
        if (type === 'array') for (const { path } of slice.issues) if (path) path[0] = Number(path[0]) + start
        return slice
      })
    const slices = await inSlices(itemsOf(payload.value), run, ({ issues }) => {
      for (const issue of issues) payload.issues.push(issue)
      return stops(payload, context)
    })
    payload.value = collect(
      type,
      slices.flatMap(({ value }) => itemsOf(value)),
    )
    return payload
  }

  const sliced = checks.length > 0 ? Object.assign(internalsOf(rebuild(whole, {})), { parse }).run : parse
  return withRun(whole, (payload, context) => {
    if (!context.async) return plain.run(payload, context)
    const { size, maxErrors } = context.effort
    const { value } = payload
    // Where rules are tolerated, a list past its bound still needs its items.
    const isTolerated = maxErrors === Infinity && type === 'array' && Array.isArray(value) && value.length > bound
    const items = manyItemsOf(type, value, size)
    return (isTolerated || (items && items.length <= bound) ? sliced : plain.run)(payload, context)
  })
}

function adapt(node: ZodNode, def: Def): ZodNode {
  const { type } = def
  const inner = internalsOf(node)
  // A record with listed keys needs them all at once.
  if (def.element || (def.valueType && !def.keyType?._zod?.values)) return asSliced(node, def)
  if (type === 'pipe')
    return withRun(node, (payload, context) => {
      if (context.effort.maxErrors < Infinity) return inner.run(payload, context)
      return andThen(inner.run(payload, context), (result) => {
        context.effort.isUnfinished ||= result.aborted && result.issues.every((issue) => issue.continue)
        return result
      })
    })
  if (ITEMS.some((key) => def[key as keyof Def])) return asCollection(node)
  if (def.discriminator || (type !== 'union' && type !== 'intersection')) return node
  return withRun(node, (payload, context) => {
    noteChoice(context.effort, payload.value)
    context.abortEarly ||= context.effort.isSpent
    context.isJoined ||= type === 'intersection'
    return inner.run(payload, context)
  })
}

function makeCopy(node: ZodNode, shapes: Shape[]): ZodNode {
  const own = internalsOf(node)
  const { def } = own
  const changes = mapParts(def, (part, key) =>
    ITEMS.includes(key) ? asItem(copyPart(part, shapes)) : copyPart(part, shapes),
  )
  if (def.shape) {
    const shape = { ...def.shape }
    shapes.push(shape)
    changes.shape = shape
  }
  if (def.getter) Object.assign(changes, { getter: () => copyOf(own.innerType), _cachedInner: undefined })
  if (def.checks?.some(isAuthors))
    changes.checks = def.checks.map((check) => (isAuthors(check) ? guardCheck(check) : check))
  if (Object.keys(changes).length === 0) return node
  return adapt(rebuild(node, changes), def)
}

function copyPart(node: ZodNode, shapes: Shape[]): ZodNode {
  if (!copies.has(node)) copies.set(node, makeCopy(node, shapes))
  return copies.get(node) as ZodNode
}

/** A schema of zod 4 that gives the same results, and stops when it has found enough errors. */
export function copyOf(node: ZodNode): ZodNode {
  // Objects may hold each other, in chains too long for the stack. zod reads a shape only at its first run.
  const shapes: Shape[] = []
  const copy = copyPart(node, shapes)
  for (const shape of shapes) for (const key in shape) shape[key] = copyPart(shape[key] as ZodNode, shapes)
  return copy
}
