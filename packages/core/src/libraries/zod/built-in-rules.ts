import type { Traits } from '../../model/model.ts'
import type { Check, Def, ZodNode } from './def.ts'
import { ruleOf, type ZodIssue } from './issue.ts'

/** A format such as `z.email()` is its own first check. */
export const checksOf = (node: ZodNode, { check, checks = [] }: Def): Check[] =>
  check ? [node as unknown as Check, ...checks] : checks

/** Whether a check calls a function of the author's. zod's own formats that have one have a pattern too. */
export const isAuthors = ({ _zod: { def } }: Check): boolean =>
  def.check === 'custom' || def.check.startsWith('propert') || (!!def.fn && !def.pattern)

/** Runs a string's own checks, and none of the author's. zod 3 keeps those in a wrapper, so its schema can simply be run. */
export function brokenRuleOf(node: ZodNode, def: Def): Traits['brokenRule'] {
  if (def.type !== 'string') return undefined
  if (!node._zod) return byRunning(node)
  const checks = checksOf(node, def).filter((check) => !isAuthors(check))
  if (checks.length === 0) return undefined
  return (value) => {
    const payload = { value, issues: [] as ZodIssue[] }
    for (const { _zod: check } of checks) {
      check.check(payload)
      const [issue] = payload.issues
      if (!issue) continue
      const message = check.def.error?.(issue)
      return ruleOf({ ...issue, message: typeof message === 'string' ? message : '' })
    }
    return undefined
  }
}

/** Runs the whole schema of a single value, which must hold no function of the author's. */
export const byRunning =
  (node: ZodNode): Traits['brokenRule'] =>
  (input) => {
    const issue = node.safeParse(input).error?.issues[0]
    return issue && ruleOf({ ...issue, input })
  }
