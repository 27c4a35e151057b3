import type { Settings } from '../options.ts'
import { VALIDATION_ERROR } from '../problem/built-in.ts'
import { type ProblemFields, TYPE_PREFIX } from '../problem/document.ts'
import type { FieldError, Place } from './field-error.ts'
import type { Outcome } from './run-schema.ts'

/** A part of a request that did not pass. */
export type Failure = [place: Place, outcome: Outcome]

/** Gathers the errors of all of a request's sources into one bounded problem. */
export function report(failures: Failure[], settings: Settings, request?: Request): ProblemFields {
  const errors: FieldError[] = []
  let truncated: true | undefined
  for (const [place, outcome] of failures) {
    truncated ||= outcome.truncated || undefined
    for (const { message, ...rule } of outcome.violations ?? []) {
      const detail = message || (request && settings.message?.({ in: place, ...rule }, request)) || rule.detail
      if (errors.length < settings.limits.maxErrors)
        errors.push({ in: place, pointer: rule.pointer, code: rule.code, detail })
      else truncated = true
    }
  }
  const count = new Set(errors.map((error) => error.in + error.pointer)).size
  return {
    status: settings.validationStatus ?? 400,
    type: TYPE_PREFIX + VALIDATION_ERROR.slug,
    title: VALIDATION_ERROR.title,
    detail: `${truncated ? 'At least ' : ''}${count} ${count > 1 ? 'values are' : 'value is'} invalid.`,
    extensions: { errors, truncated },
  }
}
