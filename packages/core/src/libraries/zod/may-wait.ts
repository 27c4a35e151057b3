import { checksOf, isAuthors } from './built-in-rules.ts'
import { defOf, type ZodNode } from './def.ts'
import { nodesIn } from './parts.ts'

const answers = /* @__PURE__ */ new WeakMap<ZodNode, boolean>()

function callsAuthorsCode(node: ZodNode): boolean {
  const def = defOf(node)
  return checksOf(node, def).some(isAuthors) || !!def.transform || ['transform', 'lazy', 'promise'].includes(def.type)
}

/** Whether a schema may be async. zod finds that out only by running it, and then runs it again. */
export function mayWait(node: ZodNode): boolean {
  if (!answers.has(node)) answers.set(node, nodesIn(node).some(callsAuthorsCode))
  return answers.get(node) as boolean
}
