import { andThen } from '../../runtime/awaitable.ts'
import type { Finding, Library, Result } from '../library.ts'
import { valibotModel } from './model.ts'
import type { Node } from './node.ts'
import { ruleOf, type ValibotIssue } from './sentences.ts'

/** A union makes issues for the options that it passes over, so the budget is larger than the answer. */
const ISSUES_PER_ERROR = 10

/**
 * valibot's config for one run. Issues have no cap there and cost far more than valid items do, so this counts them
 * and turns `abortEarly` on when there are too many: valibot reads `lang` once for each issue that it makes. Inside
 * `v.message` and `v.config` the count is out of reach, so a large value starts with `abortEarly` on.
 */
class IssueBudget {
  /** Stands in for the default message, so that any other message is known to be the author's. */
  readonly message = ''
  abortEarly: boolean
  #left: number

  constructor(maxErrors: number, abortEarly: boolean) {
    this.#left = maxErrors * ISSUES_PER_ERROR
    this.abortEarly = abortEarly
  }

  get lang(): string {
    if (--this.#left < 0) this.abortEarly = true
    // No translation is registered for this language. Those of @valibot/i18n quote the input.
    return ''
  }
}

export function explain(issue: ValibotIssue): Finding<ValibotIssue> {
  // The items of a set have no key.
  const path = issue.path?.map(({ key }) => key).filter((key) => key !== null) ?? []
  return { path, rule: ruleOf(issue), inner: issue.issues }
}

export const valibot: Library<Node, ValibotIssue> = {
  owns: (schema) => '~run' in schema,
  model: valibotModel,
  run(node, value, maxErrors, isLarge) {
    const budget = new IssueBudget(maxErrors, isLarge)
    return andThen(node['~run']({ value }, budget) as Result<ValibotIssue>, (result) =>
      result.issues ? { issues: result.issues, truncated: budget.abortEarly } : result,
    )
  },
  explain,
}
