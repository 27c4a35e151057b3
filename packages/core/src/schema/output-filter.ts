import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import type { Compiler } from './checker.ts'
import { runSchema } from './run-schema.ts'
import type { Schema } from './schema.ts'

/** Gives what may be sent of some data. A mismatch is the server's fault, so it throws an error for the log. */
export type OutputFilter = (data: unknown) => Awaitable<unknown>

/** Returns the function that passes outgoing data through a schema. */
export function outputFilter(schema: Schema, _compile?: Compiler): OutputFilter {
  return (data) =>
    andThen(runSchema(schema, data, 1), ({ value, violations }) => {
      const violation = violations?.[0]
      if (violation) throw new TypeError(`The response is invalid: ${violation.pointer} ${violation.detail}.`)
      return value
    })
}
