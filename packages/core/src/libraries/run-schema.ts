import { findViolations } from '../model/find-violations.ts'
import type { Outcome, Violation } from '../model/outcome.ts'
import { toPointer } from '../model/pointer.ts'
import type { Schema } from '../model/schema.ts'
import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import { libraryOf } from './model-of.ts'
import { precheck } from './precheck.ts'
import { limitRevisits } from './revisits.ts'

const TOO_COMPLEX: Violation = { pointer: '#', code: 'too_complex', detail: 'is nested too deeply to be checked' }

/** What is known of a value from having read it. */
export interface Extent {
  /** How many values it holds. */
  size: number
  /** It is nested in a way that a recursive union may be. */
  isTangled?: boolean
}

/** Runs a schema on a value. */
export type Runner = (value: unknown, extent?: Extent) => Awaitable<Outcome>

/** Returns the function that runs a schema of any library, and words at most one more than `maxErrors` of its issues. */
export function runnerOf(schema: Schema, maxErrors: number): Runner {
  const library = libraryOf(schema)

  function run(value: unknown, size: number): Awaitable<Outcome> {
    const found =
      library.needsPrecheck?.(schema, size) && precheck(library.model(schema), value, size, library.probe?.(schema))
    if (found) return { violations: found.slice(0, maxErrors + 1), truncated: true }
    return andThen(library.run(schema, value, maxErrors, size), (result): Outcome => {
      if (!result.issues) return result
      const violations = result.issues.slice(0, maxErrors + 1).map((issue) => {
        const { path, rule } = library.explain(issue, value)
        return { pointer: toPointer(path), ...rule }
      })
      return { violations, truncated: result.truncated }
    })
  }

  async function runTangled(value: unknown, size: number): Promise<Outcome> {
    let violations: Violation[] = []
    const finish = limitRevisits(value, () => {
      violations = findViolations(library.model(schema), value, maxErrors + 1)
      return violations.length > 0
    })
    const running = (async () => run(value, size))()
    await running.catch(() => {})
    if (!finish()) return running
    return { violations: violations.length > 0 ? violations : [TOO_COMPLEX], truncated: true }
  }

  return (value, extent) => (extent?.isTangled && library.revisits ? runTangled : run)(value, extent?.size ?? 0)
}
