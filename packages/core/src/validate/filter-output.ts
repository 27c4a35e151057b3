import { type Awaitable, andThen } from '../awaitable.ts'
import { runSchema } from './run-schema.ts'
import type { Schema } from './schema.ts'

/** Passes outgoing data through its schema. A mismatch is the server's fault, so it throws an error for the log. */
export function filterOutput(schema: Schema, data: unknown): Awaitable<unknown> {
  return andThen(runSchema(schema, data, 1), ({ value, violations }) => {
    const violation = violations?.[0]
    if (violation) throw new TypeError(`The response is invalid: ${violation.pointer} ${violation.detail}.`)
    return value
  })
}
