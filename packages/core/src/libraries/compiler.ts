import type { Schema } from '../model/schema.ts'

/** What a value is when a compiled check gets it: just parsed from JSON, converted from text, or on its way out. */
export type Use = 'json' | 'converted' | 'output'

/** A schema, made faster. */
export interface Compiled {
  /** Gives the same results as the schema that was compiled. */
  schema: Schema
  /** Does in one pass all that the ordinary way would do to a valid value. For any other it gives `undefined`. */
  accept?(value: unknown): { value: unknown } | undefined
}

/** The type of `compile`. `maxDepth` is the deepest nesting that JSON may have. */
export type Compiler = (schema: Schema, use: Use, maxDepth?: number) => Compiled
