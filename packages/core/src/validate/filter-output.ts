import { type Awaitable, andThen } from '../awaitable.ts'
import { runSchema } from './run-schema.ts'
import type { Schema } from './schema.ts'

/** Passes outgoing data through its schema. A mismatch is the server's fault, so it throws an error for the log. */
export function filterOutput(schema: Schema, data: unknown): Awaitable<unknown> {
  return andThen(runSchema(schema, data, 1, false), ({ value, violations }) => {
    if (!violations) return value
    const places = violations.map(({ pointer, code }) => `${pointer} (${code})`)
    throw new TypeError(`The response does not match its schema at ${places.join(', ')}.`)
  })
}
