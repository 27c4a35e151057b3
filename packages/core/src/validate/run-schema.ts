import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { GenericSchema } from 'valibot'
import { type Awaitable, andThen } from '../awaitable.ts'
import type { Violation } from './field-error.ts'
import type { Schema } from './schema.ts'
import { fromStandard, type StandardIssue } from './standard-violation.ts'
import { fromValibot } from './valibot-violation.ts'

export interface Outcome {
  value?: unknown
  /** Present when the value is invalid. Holds at most one more than `maxErrors`. */
  violations?: Violation[]
  /** The schema stopped before the end of the value. */
  stopped?: boolean
}

/**
 * valibot's config for one run. Issues have no cap there and cost far more than valid items do, so this counts them
 * and turns `abortEarly` on when there are too many: valibot reads `lang` once for each issue that it makes.
 */
class IssueBudget {
  /** Stands in for the default message, so that any other message is known to be the author's. */
  readonly message = ''
  abortEarly: boolean
  #left: number

  constructor(issues: number, abortEarly: boolean) {
    this.#left = issues
    this.abortEarly = abortEarly
  }

  get lang(): string {
    if (--this.#left < 0) this.abortEarly = true
    // No translation is registered for this language. Those of @valibot/i18n quote the input.
    return 'none'
  }
}

/** A union makes issues for the options that it passes over, so the budget is larger than the answer. */
const ISSUES_PER_ERROR = 10

interface ZodSchema {
  safeParseAsync(value: unknown, context: object): Promise<{ data?: unknown; error?: { issues: StandardIssue[] } }>
}

/**
 * Runs any schema. `abortEarly` is for large values: it bounds their cost where the budget is out of reach, which is
 * in zod and inside `v.message` and `v.config`.
 */
export function runSchema(schema: Schema, value: unknown, maxErrors: number, abortEarly = false): Awaitable<Outcome> {
  if ('~run' in schema) {
    const budget = new IssueBudget(maxErrors * ISSUES_PER_ERROR, abortEarly)
    return andThen((schema as GenericSchema)['~run']({ value }, budget), (dataset) =>
      dataset.issues
        ? { violations: dataset.issues.slice(0, maxErrors + 1).map(fromValibot), stopped: budget.abortEarly }
        : dataset,
    )
  }

  const { vendor } = schema['~standard']
  const stopped = abortEarly && 'safeParseAsync' in schema
  const result = stopped
    ? (schema as ZodSchema).safeParseAsync(value, { abortEarly }).then(({ data, error }) => error ?? { value: data })
    : schema['~standard'].validate(value)
  return andThen<StandardSchemaV1.Result<unknown>, Outcome>(result, (settled) =>
    settled.issues
      ? {
          violations: settled.issues.slice(0, maxErrors + 1).map((issue) => fromStandard(issue, value, vendor)),
          stopped,
        }
      : settled,
  )
}
