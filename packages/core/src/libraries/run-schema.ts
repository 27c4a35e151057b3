import { findViolations } from '../model/find-violations.ts'
import type { Outcome } from '../model/outcome.ts'
import { toPointer } from '../model/pointer.ts'
import type { Schema } from '../model/schema.ts'
import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import { libraryOf } from './model-of.ts'

/** With more values than this, the model counts the errors before a library without a bound of its own is run. */
const MANY_VALUES = 1000
/** With more values than this, a library stops at its first error if it can. */
const LARGE_INPUT = 10_000

/** Runs a schema on a value. `size` is how many values that holds, if it is known. */
export type Runner = (value: unknown, size?: number) => Awaitable<Outcome>

/** Returns the function that runs a schema of any library, and words at most one more than `maxErrors` of its issues. */
export function runnerOf(schema: Schema, maxErrors: number): Runner {
  const library = libraryOf(schema)
  return (value, size = 0) => {
    if (size > MANY_VALUES && library.isUnbounded) {
      const violations = findViolations(library.model(schema), value, maxErrors + 1)
      if (violations.length > maxErrors) return { violations, truncated: true }
    }
    return andThen(library.run(schema, value, maxErrors, size > LARGE_INPUT), (result): Outcome => {
      if (!result.issues) return result
      const violations = result.issues.slice(0, maxErrors + 1).map((issue) => {
        const { path, rule } = library.explain(issue, value)
        return { pointer: toPointer(path), ...rule }
      })
      return { violations, truncated: result.truncated }
    })
  }
}
