import { checksOf, isAuthors } from './built-in-rules.ts'
import { type Check, defOf, type ZodNode } from './def.ts'

const answers = /* @__PURE__ */ new WeakMap<ZodNode, boolean>()
const watched = /* @__PURE__ */ new WeakSet<Check>()

const isNode = (value: unknown): value is ZodNode => !!(value as Partial<ZodNode> | null | undefined)?.safeParse

/**
 * zod starts all the checks of a value at once, but waits for them one by one. A later one's rejection then has no
 * listener, which ends the process. This gives it one; zod still gets the same promise.
 */
function watchRejections(check: Check): void {
  if (watched.has(check)) return
  watched.add(check)
  const run = check._zod.check
  check._zod.check = (payload) => {
    const result = run(payload)
    if (result instanceof Promise) result.catch(() => {})
    return result
  }
}

function holdsAuthorsCode(node: ZodNode, seen: Set<ZodNode>): boolean {
  if (seen.has(node)) return false
  seen.add(node)
  const def = defOf(node)
  const checks = checksOf(node, def).filter(isAuthors)
  checks.forEach(watchRejections)
  const parts = [
    def.innerType,
    def.in,
    def.out,
    def.element,
    def.items,
    def.rest,
    def.keyType,
    def.valueType,
    def.options,
    def.left,
    def.right,
    def.catchall,
    Object.values(def.shape ?? {}),
  ]
  const holders = parts.flat().filter((part) => isNode(part) && holdsAuthorsCode(part, seen))
  return (
    holders.length > 0 || checks.length > 0 || !!def.transform || ['transform', 'lazy', 'promise'].includes(def.type)
  )
}

/** Whether a schema may be async. zod finds that out only by running it, and then runs it again. */
export function mayWait(node: ZodNode): boolean {
  if (!answers.has(node)) answers.set(node, holdsAuthorsCode(node, new Set()))
  return answers.get(node) as boolean
}
