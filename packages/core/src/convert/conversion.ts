import type { Limits } from '../options.ts'
import { type Place, toPointer, type Violation } from '../validate/field-error.ts'
import { ANY, type Shape } from './shape.ts'

/** Turns what was read from a request into the value that its schema is given. */
export type Converter<TRaw> = (shape: Shape, raw: TRaw, conversion: Conversion) => unknown

/** Stands in for a value that must not pass. No schema takes it, so nothing that depends on the value runs. */
export const UNREADABLE = Number.NaN

/** The state of one walk over one input. */
export class Conversion {
  readonly place: Place
  readonly limits: Required<Limits>
  /** The keys from the root to the value at hand. */
  readonly path: (string | number)[] = []
  /** Errors that a schema could not see, such as an integer that was rounded on the way. */
  faults: Violation[] = []
  /** How many values the walk has met. */
  size = 0
  /** What the async getters of lazy schemas have given so far. */
  lazies: Map<Shape, Shape> | undefined
  /** Set when the walk met a getter that has not settled, which makes its result void. */
  waiting: Promise<unknown> | undefined

  constructor(place: Place, limits: Required<Limits>, lazies?: Map<Shape, Shape>) {
    this.place = place
    this.limits = limits
    this.lazies = lazies
  }

  /** Records an error at the value at hand, and returns its stand-in. */
  fault(code: string, detail: string): number {
    if (this.faults.length <= this.limits.maxErrors) {
      const pointer = toPointer(this.path)
      // Each side of an intersect walks the same fields.
      if (!this.faults.some((fault) => fault.pointer === pointer)) this.faults.push({ pointer, code, detail })
    }
    return UNREADABLE
  }

  /** Asks a lazy schema for the one that it stands for. */
  resolve(lazy: Shape, input: unknown): Shape {
    const shape = this.lazies?.get(lazy) ?? (lazy.getter?.(input) as Shape | Promise<Shape>)
    if (!(shape instanceof Promise)) return shape
    this.lazies ??= new Map()
    const lazies = this.lazies.set(lazy, ANY)
    this.waiting = Promise.all([this.waiting, shape.then((settled) => lazies.set(lazy, settled))])
    // The walk may still throw, and then nobody awaits this.
    this.waiting.catch(() => {})
    return ANY
  }
}
