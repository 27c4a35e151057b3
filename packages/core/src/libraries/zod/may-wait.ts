import { checksOf, isAuthors } from './built-in-rules.ts'
import { defOf, type ZodNode } from './def.ts'
import { nodesIn } from './parts.ts'

function callsAuthorsCode(node: ZodNode): boolean {
  const def = defOf(node)
  return checksOf(node, def).some(isAuthors) || !!def.transform || ['transform', 'lazy', 'promise'].includes(def.type)
}

/**
 * Whether a schema may be async. zod finds that out only by running it, and then runs it again. The target of a lazy
 * part may not exist before the first request, so until then it is not followed.
 */
export const mayWait = (node: ZodNode, followsLazy = false): boolean =>
  nodesIn(node, followsLazy).some(callsAuthorsCode)
