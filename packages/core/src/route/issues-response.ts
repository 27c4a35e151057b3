import type { BaseIssue } from 'valibot'
import type { Place } from '../problem/field-error.ts'
import { report } from '../problem/report.ts'
import { toViolation } from '../schema/word-issue.ts'
import type { Exchange } from './exchange.ts'
import { refuse } from './failure.ts'
import { type Options, toSettings } from './options.ts'

type ValibotIssue = BaseIssue<unknown>

/** valibot's default messages, and their translations, quote what was received. An author's own message is kept. */
function withoutDefaultMessage(issue: ValibotIssue): ValibotIssue {
  const { message, received, lang } = issue
  const isDefault = lang ? message.includes(received) : message.endsWith(`eceived ${received}`)
  return isDefault ? { ...issue, message: '' } : issue
}

/**
 * Answers with a validation problem for the issues of a valibot run that was made elsewhere, and logs it.
 *
 * @example
 * const result = v.safeParse(Search, query)
 * if (!result.success) return issuesResponse('query', result.issues, { request })
 */
export function issuesResponse(
  place: Place,
  issues: readonly ValibotIssue[],
  exchange: Exchange,
  options?: Options,
): Response {
  const settings = toSettings(options)
  const violations = issues
    .slice(0, settings.limits.maxErrors + 1)
    .map((issue) => toViolation(withoutDefaultMessage(issue)))
  return refuse({ exchange, settings }, report([[place, { violations }]], settings, exchange.request))
}
