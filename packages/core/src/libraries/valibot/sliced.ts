import { pipeAsync } from 'valibot'
import { type Awaitable, andThen } from '../../runtime/awaitable.ts'
import { collect, inSlices, itemsOf, manyItemsOf } from '../slices.ts'
import type { IssueBudget } from './issue-budget.ts'
import type { Dataset, Node } from './node.ts'
import type { ValibotIssue } from './sentences.ts'

const copies = /* @__PURE__ */ new WeakMap<Node, Node>()

/** Runs a collection's schema on one slice after another, until there are enough issues. */
async function runInSlices(node: Node, items: unknown[], config: IssueBudget): Promise<Dataset> {
  async function run(part: unknown[], start: number): Promise<Dataset> {
    const slice = (await node['~run']({ value: collect(node.type, part) }, config)) as Dataset<ValibotIssue>
    for (const issue of (node.item && slice.issues) || [])
      issue.path = issue.path?.map((step, depth) => (depth ? step : { ...step, key: Number(step.key) + start }))
    return slice
  }
  let count = 0
  const isEnough = (): boolean => count > (config.abortEarly ? 0 : config.maxErrors)
  const slices = await inSlices(items, run, ({ issues = [] }) => {
    count += issues.length
    return isEnough()
  })
  return {
    value: collect(
      node.type,
      slices.flatMap(({ value }) => itemsOf(value)),
    ),
    typed: !isEnough() && slices.every(({ typed }) => typed),
    issues: count > 0 ? slices.flatMap(({ issues = [] }) => issues) : undefined,
  }
}

function copyOf(node: Node): Node {
  const { pipe, entries, getter, options } = node
  // A wrapper such as `v.fallback` has the members of the schema inside it. Only its function tells them apart.
  const source = `${node['~run']}`
  // valibot's types follow a pipe step by step, and these are the steps of one that it has made already.
  if (pipe)
    return source.includes('metadata')
      ? (pipeAsync as unknown as (...steps: Node[]) => Node)(...pipe.map(sliced))
      : node
  const copy: Node = Object.create(node)
  copies.set(node, copy)
  for (const key of ['item', 'wrapped', 'value', 'rest'] as const) copy[key] &&= sliced(copy[key])
  copy.entries &&= Object.fromEntries(Object.entries(entries ?? {}).map(([key, entry]) => [key, sliced(entry)]))
  copy.options &&= (options as Node[]).map(sliced)
  copy.items &&= copy.items.map(sliced)
  if (getter) copy.getter = (input) => andThen(getter(input), sliced)
  if (!/this\.(item|value)\[/.test(source)) return copy
  function run(dataset: Dataset, config: IssueBudget): Awaitable<Dataset> {
    const items = manyItemsOf(node.type, dataset.value, config.size)
    return items ? runInSlices(copy, items, config) : copy['~run'](dataset, config)
  }
  return Object.assign(Object.create(copy), { '~run': run })
}

/** A schema that gives the same results, and whose async collections do not start all their items at once. */
export function sliced(node: Node): Node {
  if (!node.async || node.kind !== 'schema') return node
  if (!copies.has(node)) copies.set(node, copyOf(node))
  return copies.get(node) as Node
}
