import { type Awaitable, andThen } from '../awaitable.ts'
import { Conversion, type Converter } from '../convert/conversion.ts'
import type { Shape } from '../convert/shape.ts'
import { shapeOf } from '../convert/shape-of.ts'
import type { Limits } from '../options.ts'
import type { Place, Violation } from './field-error.ts'
import { type Outcome, runSchema } from './run-schema.ts'
import type { Schema } from './schema.ts'

/** An input with more values than this stops at its first error. */
const LARGE_INPUT = 10_000

/** Converts and validates what was read from one part of a request. */
export interface InputCheck {
  shape: Shape
  /** `ifAbsent` takes over when the converter finds nothing. */
  run<TRaw>(convert: Converter<TRaw>, raw: TRaw, ifAbsent?: () => Awaitable<Outcome>): Awaitable<Outcome>
}

export function compileCheck(place: Place, schema: Schema | undefined, limits: Required<Limits>): InputCheck {
  const shape = shapeOf(schema)

  function run<TRaw>(
    convert: Converter<TRaw>,
    raw: TRaw,
    ifAbsent?: () => Awaitable<Outcome>,
    lazies?: Map<Shape, Shape>,
  ): Awaitable<Outcome> {
    const conversion = new Conversion(place, limits, lazies)
    const value = convert(shape, raw, conversion)
    const { faults, waiting, size } = conversion
    // An async lazy schema is not known until its getter settles. Convert again when it has.
    if (waiting) return waiting.then(() => run(convert, raw, ifAbsent, conversion.lazies))
    if (value === undefined && ifAbsent) return ifAbsent()

    const outcome = schema ? runSchema(schema, value, limits.maxErrors, size > LARGE_INPUT) : { value }
    return faults.length ? andThen(outcome, (settled) => withFaults(settled, faults)) : outcome
  }
  return { shape, run }
}

/** A value that could not be read also fails its schema. Only the fault says why, so only the fault is kept. */
function withFaults({ violations = [], stopped }: Outcome, faults: Violation[]): Outcome {
  const others = violations.filter(({ pointer }) => !faults.some((fault) => fault.pointer === pointer))
  return { violations: [...faults, ...others], stopped }
}
