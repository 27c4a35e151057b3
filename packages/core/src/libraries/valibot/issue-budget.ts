import { LARGE_INPUT } from '../effort.ts'

/** A union makes issues for the options that it passes over, so the budget is larger than the answer. */
const ISSUES_PER_ERROR = 10

/**
 * valibot's config for one run. Issues have no cap there and cost far more than valid items do, so this counts them
 * and turns `abortEarly` on when there are too many: valibot reads `lang` once for each issue that it makes.
 */
export class IssueBudget {
  /** Stands in for the default message, so that any other message is known to be the author's. */
  readonly message = ''
  readonly maxErrors: number
  readonly size: number
  abortEarly: boolean
  issues = 0

  constructor(maxErrors: number, size: number) {
    this.maxErrors = maxErrors
    this.size = size
    this.abortEarly = size > LARGE_INPUT
  }

  get lang(): string {
    if (++this.issues > this.maxErrors * ISSUES_PER_ERROR) this.abortEarly = true
    // No translation is registered for this language. Those of @valibot/i18n quote the input.
    return ''
  }
}

/**
 * `v.message` and `v.config` go on with a copy of the config, in which nothing is counted. This is a budget whose copies
 * have `abortEarly` from the start. Only copying reads `isCopied`, and then the two members after it.
 */
export function withStoppedCopies(budget: IssueBudget, onCopy: () => void): object {
  let isCopying = false
  return {
    message: '',
    maxErrors: budget.maxErrors,
    size: budget.size,
    get isCopied() {
      onCopy()
      isCopying = true
      return true
    },
    get abortEarly() {
      return isCopying || budget.abortEarly
    },
    get lang() {
      const lang = isCopying ? '' : budget.lang
      isCopying = false
      return lang
    },
  }
}
