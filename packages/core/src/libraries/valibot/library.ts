import { findViolations } from '../../model/find-violations.ts'
import { type Awaitable, andThen } from '../../runtime/awaitable.ts'
import { LARGE_INPUT, LONG_LIST, MANY_VALUES } from '../effort.ts'
import type { Finding, Library, Result } from '../library.ts'
import { blindSpotsOf } from './blind-spots.ts'
import { IssueBudget } from './issue-budget.ts'
import { valibotModel } from './model.ts'
import type { Dataset, Node } from './node.ts'
import { ruleOf, type ValibotIssue } from './sentences.ts'
import { sliced } from './sliced.ts'

export function explain(issue: ValibotIssue): Finding<ValibotIssue> {
  // The items of a set have no key.
  const path = issue.path?.map(({ key }) => key).filter((key) => key !== null) ?? []
  return { path, rule: ruleOf(issue), inner: issue.issues }
}

/**
 * A pipe goes on after a broken rule, so an author's check may throw at a value that is refused already. A second run,
 * in which each pipe ends at its first issue, throws again unless it was that.
 */
function recover(error: unknown, node: Node, value: unknown, budget: IssueBudget): Awaitable<Result<ValibotIssue>> {
  if (budget.issues === 0 && findViolations(valibotModel(node), value, 1).length === 0) throw error
  const config = Object.assign(budget, { abortPipeEarly: true })
  return andThen(sliced(node)['~run']({ value }, config) as Result<ValibotIssue>, ({ issues }) => {
    if (!issues) throw error
    return { issues, truncated: budget.abortEarly }
  })
}

function run(node: Node, value: unknown, maxErrors: number, size: number): Awaitable<Result<ValibotIssue>> {
  const abortEarly = size > LARGE_INPUT || (size > MANY_VALUES && blindSpotsOf(node).copiesConfig)
  const budget = new IssueBudget(maxErrors, size, abortEarly)
  try {
    const finished = andThen(sliced(node)['~run']({ value }, budget) as Result<ValibotIssue>, (result) =>
      result.issues ? { issues: result.issues, truncated: budget.abortEarly } : result,
    )
    return finished instanceof Promise ? finished.catch((error) => recover(error, node, value, budget)) : finished
  } catch (error) {
    return recover(error, node, value, budget)
  }
}

export const valibot: Library<Node, ValibotIssue> = {
  owns: (schema) => '~run' in schema,
  model: valibotModel,
  run,
  runPastRules: (node, value) =>
    andThen(node['~run']({ value }, new IssueBudget(Infinity, 0, false)) as Dataset<ValibotIssue>, (result) =>
      // A union of which several options have the type is typed too, but its value is not filtered.
      result.typed && !result.issues?.some(({ kind }) => kind !== 'validation') ? result : undefined,
    ),
  explain,
  needsPrecheck: (node, size) => size > (node.async ? LONG_LIST : MANY_VALUES) && blindSpotsOf(node).mayGoOn,
  revisits: true,
}
