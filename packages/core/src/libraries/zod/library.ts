import type { Library, Result } from '../library.ts'
import type { Parsed, ZodNode } from './def.ts'
import { explain, type ZodIssue } from './issue.ts'
import { mayWait } from './may-wait.ts'
import { zodModel } from './model.ts'
import { addSafeguards } from './safeguards.ts'

/** Some hundred thousand failed checks of the author's own overflow zod's stack. */
function recover(error: unknown, isLarge: boolean): Result<ZodIssue> {
  if (!isLarge || !/call stack/.test(`${error}`)) throw error
  return { issues: [{ code: 'invalid', message: 'has too many errors' }], truncated: true }
}

/** zod 4, zod/mini and zod 3. */
export const zod: Library<ZodNode, ZodIssue> = {
  owns: (schema) => schema['~standard'].vendor === 'zod' && 'safeParse' in schema,
  model: zodModel,
  run(node, value, _maxErrors, isLarge) {
    addSafeguards(node)
    const context = { reportInput: true, abortEarly: isLarge }
    const toResult = (parsed: Parsed): Result<ZodIssue> =>
      parsed.success ? { value: parsed.data } : { issues: parsed.error?.issues, truncated: isLarge }
    if (!mayWait(node)) return toResult(node.safeParse(value, context))
    return node.safeParseAsync(value, context).then(toResult, (error) => recover(error, isLarge))
  },
  explain,
  isUnbounded: true,
}
