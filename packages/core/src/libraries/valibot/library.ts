import { findViolations } from '../../model/find-violations.ts'
import { type Awaitable, andThen } from '../../runtime/awaitable.ts'
import { LARGE_INPUT, MANY_VALUES } from '../effort.ts'
import type { Finding, Library, Result } from '../library.ts'
import { IssueBudget, withStoppedCopies } from './issue-budget.ts'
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

function run(node: Node, value: unknown, maxErrors: number, size: number | false): Awaitable<Result<ValibotIssue>> {
  const budget = new IssueBudget(maxErrors, +size)
  let isCopied = false
  const isMany = budget.size > MANY_VALUES && budget.size <= LARGE_INPUT
  const config = isMany ? withStoppedCopies(budget, () => (isCopied = true)) : budget
  try {
    const finished = andThen(sliced(node)['~run']({ value }, config) as Result<ValibotIssue>, (result) =>
      result.issues ? { issues: result.issues, truncated: budget.abortEarly || isCopied } : result,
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
    andThen(node['~run']({ value }, new IssueBudget(Infinity, 0)) as Dataset<ValibotIssue>, (result) =>
      // A union of which several options have the type is typed too, but its value is not filtered.
      result.typed && !result.issues?.some(({ kind }) => kind !== 'validation') ? result : undefined,
    ),
  explain,
  // An async list checks all its items before its length, and an async record starts all its members at once.
  precheckFrom: (node) => (node.async ? 100 : Infinity),
  revisits: true,
}
