import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { GenericSchema } from 'valibot'
import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import type { Outcome, Violation } from './outcome.ts'
import type { Schema } from './schema.ts'
import { fromStandard } from './standard-issue.ts'
import { type RuleIssue, toViolation, type Wordings } from './word-issue.ts'

/** A union makes issues for the options that it passes over, so the budget is larger than the answer. */
const ISSUES_PER_ERROR = 10

/**
 * valibot's config for one run. Issues have no cap there and cost far more than valid items do, so this counts them
 * and turns `abortEarly` on when there are too many: valibot reads `lang` once for each issue that it makes.
 */
class IssueBudget {
  /** Stands in for the default message, so that any other message is known to be the author's. */
  readonly message = ''
  declare abortEarly: boolean | undefined
  #left: number

  constructor(maxErrors: number, abortEarly?: boolean) {
    this.#left = maxErrors * ISSUES_PER_ERROR
    this.abortEarly = abortEarly
  }

  get lang(): string {
    this.abortEarly ||= !this.#left--
    // No translation is registered for this language. Those of @valibot/i18n quote the input.
    return ''
  }
}

interface ZodSchema {
  safeParseAsync?(value: unknown, context: object): Promise<{ data?: unknown; error?: StandardSchemaV1.FailureResult }>
}

/** zod stops early only at a wrong type. Some hundred thousand failed checks overflow its stack. */
function runZodOnLarge(schema: ZodSchema, value: unknown): Promise<StandardSchemaV1.Result<unknown>> | undefined {
  return schema.safeParseAsync?.(value, { abortEarly: true }).then(
    ({ data, error }) => error ?? { value: data },
    (error) => (/call stack/.test(error) ? { issues: [{ message: 'has too many errors' }] } : Promise.reject(error)),
  )
}

/**
 * Runs any schema. `abortEarly` is for large values: it bounds their cost where the budget is out of reach, which is
 * in zod and inside `v.message` and `v.config`.
 */
export function runSchema(
  schema: Schema,
  value: unknown,
  maxErrors: number,
  abortEarly?: boolean,
  wordings?: Wordings,
): Awaitable<Outcome> {
  const config = new IssueBudget(maxErrors, abortEarly)
  const isValibot = '~run' in schema
  const result = isValibot
    ? (schema as GenericSchema)['~run']({ value }, config)
    : (abortEarly && runZodOnLarge(schema as ZodSchema, value)) || schema['~standard'].validate(value)

  return andThen<{ value?: unknown; issues?: readonly object[] }, Outcome>(result, (settled) => {
    if (!settled.issues) return settled
    const violations: Violation[] = []
    for (const issue of settled.issues) {
      const rule = isValibot ? (issue as RuleIssue) : fromStandard(issue as StandardSchemaV1.Issue, value, schema)
      if (violations.push(toViolation(rule, wordings)) > maxErrors) break
    }
    return { violations, truncated: config.abortEarly }
  })
}
