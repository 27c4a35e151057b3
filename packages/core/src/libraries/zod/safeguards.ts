import { checksOf, isAuthors } from './built-in-rules.ts'
import type { Check, ZodNode } from './def.ts'
import { itemsOf, nodesIn } from './parts.ts'

// zod 4 has no option for either of these, so they wrap its functions. Neither changes what a schema takes or gives.

const MAX_LAZY = 100

const roots = /* @__PURE__ */ new WeakSet<ZodNode>()
const wrapped = /* @__PURE__ */ new WeakSet<object>()

/**
 * zod starts all the checks of a value at once, but waits for them one by one. A later one's rejection then has no
 * listener, which ends the process. This gives it one; zod still gets the same promise.
 */
function watchRejections(check: Check): void {
  const run = check._zod.check
  if (wrapped.has(run)) return
  check._zod.check = (payload) => {
    const result = run(payload)
    if (result instanceof Promise) result.catch(() => {})
    return result
  }
  wrapped.add(check._zod.check)
}

/** Under `abortEarly`, a list stops at an item of the wrong type, but not at one that fails a check. This makes it. */
function stopAtFailure({ _zod: item }: ZodNode): void {
  if (!item || wrapped.has(item.run)) return
  const { run } = item
  const stopping: typeof run = (payload, context) => {
    const result = run(payload, context)
    if (!context?.abortEarly || result instanceof Promise) return result
    // An intersection may yet forgive an unknown key, and then the checks after it must have run.
    for (const issue of result.issues) if (issue.continue && !issue.keys) issue.continue = false
    return result
  }
  // `zod/compile` keeps a member of its own on the function.
  item.run = Object.assign(stopping, run)
  wrapped.add(stopping)
}

/** Readies a schema before its first run, by when the target of each lazy part exists. */
export function addSafeguards(root: ZodNode): void {
  if (!root._zod || roots.has(root)) return
  roots.add(root)
  for (const node of nodesIn(root, MAX_LAZY)) {
    if (node._zod) checksOf(node, node._zod.def).filter(isAuthors).forEach(watchRejections)
    itemsOf(node).forEach(stopAtFailure)
  }
}
