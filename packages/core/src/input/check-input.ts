import type { Shape } from '../convert/shape.ts'
import { shapeOf } from '../convert/shape-of.ts'
import type { Converter, Walk } from '../convert/walk.ts'
import type { Place } from '../problem/field-error.ts'
import type { Limits } from '../read/limits.ts'
import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import type { Outcome } from '../schema/outcome.ts'
import { runSchema } from '../schema/run-schema.ts'
import type { Schema } from '../schema/schema.ts'

/** An input with more values than this stops at its first error. */
const LARGE_INPUT = 10_000

/** Returns a function that converts and validates what was read from one part of a request. */
export function compileCheck<TRaw>(
  place: Place,
  schema: Schema | undefined,
  convert: Converter<TRaw>,
  limits: Required<Limits>,
): (raw: TRaw) => Awaitable<Outcome> {
  const declared = [shapeOf(schema)]
  const wordings = new Map()

  return function check(raw: TRaw, resolved?: Map<Shape, Shape>): Awaitable<Outcome> {
    const walk: Walk = { place, limits, path: [], violations: [], size: 0, items: 0, resolved }
    let value: unknown
    try {
      value = convert(declared, raw, walk)
    } catch (error) {
      // An async lazy schema is not known until its getter settles. Convert again when it has.
      if (error instanceof Promise) return error.then((known) => check(raw, known))
      throw error
    }
    const outcome = schema ? runSchema(schema, value, limits.maxErrors, walk.size > LARGE_INPUT, wordings) : { value }
    return andThen<Outcome, Outcome>(outcome, (settled) => withFaults(settled, walk))
  }
}

/** A value that could not be read also fails its schema. Only the fault says why, so only the fault is kept. */
function withFaults(outcome: Outcome, { violations: faults }: Walk): Outcome {
  if (!faults.length) return outcome
  const { violations = [], truncated } = outcome
  const others = violations.filter(({ pointer }) => !faults.some((fault) => fault.pointer === pointer))
  return { violations: [...faults, ...others], truncated }
}
