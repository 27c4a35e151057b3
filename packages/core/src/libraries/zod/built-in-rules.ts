import type { Traits } from '../../model/model.ts'
import type { Check, Def, ZodNode } from './def.ts'
import { ruleOf, type ZodIssue } from './issue.ts'

/** A format such as `z.email()` is its own first check. */
export const checksOf = (node: ZodNode, { check, checks = [] }: Def): Check[] =>
  check ? [node as unknown as Check, ...checks] : checks

/** Whether a check calls a function of the author's. zod's own formats that have one have a pattern too. */
export const isAuthors = ({ _zod: { def } }: Check): boolean =>
  def.check === 'custom' || def.check.startsWith('propert') || (!!def.fn && !def.pattern)

/** Runs a schema's own checks, and none of its members' or of the author's. */
export function brokenRuleOf(node: ZodNode, def: Def): Traits['brokenRule'] {
  if (!node._zod) return brokenRuleOfZod3(node, def)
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

/** zod 3 keeps an author's functions in a wrapper, so a single value's schema can simply be run. */
function brokenRuleOfZod3(node: ZodNode, { type, items, rest }: Def): Traits['brokenRule'] {
  if (['string', 'number', 'bigint', 'date'].includes(type)) return byRunning(node)
  if (type !== 'array' && type !== 'tuple') return undefined
  const { minLength, maxLength, exactLength } = node._def as Record<string, { value: number } | null | undefined>
  const minimum = (exactLength ?? minLength)?.value ?? items?.length ?? 0
  const maximum = (exactLength ?? maxLength)?.value ?? (rest ? undefined : items?.length) ?? Infinity
  return (input) => {
    const { length } = input as unknown[]
    if (length < minimum) return ruleOf({ code: 'too_small', minimum, input })
    return length > maximum ? ruleOf({ code: 'too_big', maximum, input }) : undefined
  }
}
