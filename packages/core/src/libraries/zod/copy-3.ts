import { type Awaitable, andThen } from '../../runtime/awaitable.ts'
import { LONG_LIST } from '../effort.ts'
import { collect, inSlices, itemsOf, manyItemsOf } from '../slices.ts'
import type { Effort, ZodNode } from './def.ts'
import { hasEnough, noteChoice } from './effort.ts'
import type { ZodIssue } from './issue.ts'
import { mapParts } from './parts.ts'

// zod 3 has no limit on its issues, and an author's schema is never changed. So we run a copy, which has one.

/** A value on its way through zod 3. Each option of a union has `issues` of its own, so any issue there fails it. */
export interface Input {
  data: unknown
  path: PropertyKey[]
  parent: { common: { issues: ZodIssue[]; async: boolean; effort: Effort } }
}

/** A `dirty` value has its type, and breaks a rule. */
export interface Verdict {
  status: 'valid' | 'dirty' | 'aborted'
  value?: unknown
}

type Parse = (input: Input) => Awaitable<Verdict>

interface Node3 {
  _parse: Parse
  _def: {
    typeName: string
    coerce?: boolean
    effect?: object
    type?: Node3
    valueType?: Node3
    getter?(): ZodNode
    shape?(): Record<string, ZodNode>
    optionsMap?: Map<unknown, ZodNode>
  }
}

const ABORTED: Verdict = { status: 'aborted' }

const UNCHECKED = { _parse: () => ({ status: 'valid' }), _parseSync: () => ({ status: 'valid' }) }
const KINDS: Partial<Record<string, string>> = { ZodArray: 'array', ZodSet: 'set', ZodRecord: 'record', ZodMap: 'map' }
/** Up to this many tries of a union, it is not worth keeping what they gave. */
const FEW_CHOICES = 50

const copies = /* @__PURE__ */ new WeakMap<object, Node3>()

/** zod 3 reads `_def` as it runs, and keeps an object's shape in `_cached`. */
const withDef = (node: Node3, changes: object): Node3 =>
  Object.assign(Object.create(node), { _def: { ...node._def, ...changes }, _cached: null })

/** zod goes on after a broken rule. What an author's check throws at a value that is refused already is dropped. */
function parseEffect(node: Node3, input: Input): Awaitable<Verdict> {
  return Promise.resolve(node._parse(input)).catch((error) => {
    const isRefused = input.parent.common.issues.some(({ path }) =>
      input.path.every((key, depth) => path?.[depth] === key),
    )
    if (isRefused) return ABORTED
    throw error
  })
}

/** `String`, `Number` and `Date` throw at an object such as `{"toString":1}`. Without them it has the wrong type. */
function parseCoerced(node: Node3, input: Input): Awaitable<Verdict> {
  try {
    return node._parse(input)
  } catch {
    return withDef(node, { coerce: false })._parse(input)
  }
}

/** Runs a long collection in slices. Each item of a list is run by itself, so that its path has the right index. */
async function parseSlices(node: Node3, kind: string, items: unknown[], input: Input): Promise<Verdict> {
  const { path, parent } = input
  const { common } = parent
  const item = kind === 'set' ? node._def.valueType : node._def.type
  let status: Verdict['status'] = 'valid'
  function keep(verdict: Verdict): unknown {
    if (status !== 'aborted' && verdict.status !== 'valid') status = verdict.status
    return verdict.value
  }

  if (item) {
    const bounds = withDef(node, { type: UNCHECKED, valueType: UNCHECKED })
    keep(bounds._parse({ data: input.data, path, parent: { common: { ...common, async: false } } }) as Verdict)
    common.effort.isSpent ||= status !== 'valid' && items.length > LONG_LIST
    if (hasEnough(common.effort, common.issues.length)) return ABORTED
  }
  async function run(slice: unknown[], start: number): Promise<unknown[]> {
    if (!item) return itemsOf(keep(await node._parse({ data: collect(kind, slice), path, parent })) ?? [])
    const running = slice.map((data, index) => item._parse({ data, path: [...path, start + index], parent }))
    return (await Promise.all(running)).map(keep)
  }
  const isEnough = (): boolean => hasEnough(common.effort, common.issues.length)
  const slices = await inSlices(items, run, isEnough)
  return isEnough() ? ABORTED : { status, value: collect(kind, slices.flat()) }
}

/** Each option of a recursive union comes to the same member, so this is linear where zod doubles at each level. */
function parseOnce(node: Node3, { data, path, parent: { common } }: Input): Awaitable<Verdict> {
  common.effort.known ??= new Map()
  const known = common.effort.known.get(node) ?? new Map()
  common.effort.known.set(node, known)
  if (!known.has(data)) {
    const issues: ZodIssue[] = []
    known.set(data, [node._parse({ data, path, parent: { common: { ...common, issues } } }), issues])
  }
  const [running, issues] = known.get(data) as [Awaitable<Verdict>, ZodIssue[]]
  return andThen(running, (verdict) => {
    common.issues.push(...issues)
    return verdict
  })
}

function start(node: Node3, input: Input): Awaitable<Verdict> {
  const { typeName, coerce, effect, getter } = node._def
  const { async, effort } = input.parent.common
  if (typeName === 'ZodUnion') noteChoice(effort, input.data)
  if (coerce) return parseCoerced(node, input)
  if (getter && effort.choices > FEW_CHOICES && typeof input.data === 'object' && input.data)
    return parseOnce(node, input)
  if (typeName === 'ZodPipeline' && effort.maxErrors === Infinity)
    return andThen(node._parse(input), (verdict) => (verdict.status === 'valid' ? verdict : ABORTED))
  if (async && effect) return parseEffect(node, input)
  const kind = KINDS[typeName]
  const items = async && kind && manyItemsOf(kind, input.data, effort.size)
  return items ? parseSlices(node, kind, items, input) : node._parse(input)
}

function parse(node: Node3, input: Input): Awaitable<Verdict> {
  const { effort, issues } = input.parent.common
  if (hasEnough(effort, issues.length)) return ABORTED
  const running = start(node, input)
  // An object starts all its members at once, but waits for them one by one. A later rejection needs a listener.
  if (running instanceof Promise) running.catch(() => {})
  return running
}

/** A schema of zod 3 that gives the same results, and stops when it has found enough errors. */
export function copyOf3(original: ZodNode): ZodNode & Node3 {
  const node = original as ZodNode & Node3
  if (!copies.has(node)) {
    const { getter, shape, optionsMap } = node._def
    const copy = withDef(node, {
      ...mapParts(node._def, copyOf3),
      getter: getter && (() => copyOf3(getter())),
      shape: shape && (() => Object.fromEntries(Object.entries(shape()).map(([key, part]) => [key, copyOf3(part)]))),
      optionsMap: optionsMap && new Map(Array.from(optionsMap, ([tag, option]) => [tag, copyOf3(option)])),
    })
    copies.set(node, Object.assign(Object.create(copy), { _parse: (input: Input) => parse(copy, input) }))
  }
  return copies.get(node) as ZodNode & Node3
}
