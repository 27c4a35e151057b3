import type { Place } from '../problem/field-error.ts'
import type { Field } from '../read/field.ts'
import type { Limits } from '../read/limits.ts'
import type { Violation } from '../schema/outcome.ts'
import { toPointer } from '../schema/pointer.ts'
import type { Shape } from './shape.ts'

/** The state of one walk over one input. */
export interface Walk {
  place: Place
  limits: Required<Limits>
  /** The keys from the root to the value at hand. */
  path: (string | number)[]
  /** Errors that a schema could not see, such as an integer that was rounded on the way. */
  violations: Violation[]
  /** How many values the walk has met. */
  size: number
  /** How many items it has split from comma lists. */
  items: number
  /** What the async getters of lazy schemas have given so far. */
  resolved?: Map<Shape, Shape>
  /** The rules of a form. `formBody` brings them, so that they stay out of other bundles. */
  convertControl?: Converter<Field[]>
}

/** Turns what was read from a request into the value that its schema is given. */
export type Converter<TRaw> = (declared: Shape[], raw: TRaw, walk: Walk) => unknown

/** Stands in for a value that must not pass. No schema takes it, so nothing that depends on the value runs. */
export const UNREADABLE = Number.NaN

/** Records an error at the value at hand, and returns its stand-in. */
export function fault({ violations, limits, path }: Walk, code: string, detail: string): number {
  if (violations.length <= limits.maxErrors) violations.push({ pointer: toPointer(path), code, detail })
  return UNREADABLE
}

export const notObject = (walk: Walk): number => fault(walk, 'object', 'must be an object')

export const notSingle = (walk: Walk): number => fault(walk, 'single_value', 'must be a single value')
