import type { Schema } from './schema.ts'

/** Makes a faster way to accept the valid values of a schema. */
export type Compiler = (schema: Schema) => unknown
