import type { Compiler } from '../libraries/compiler.ts'
import type { Library, Result } from '../libraries/library.ts'
import { libraryOf } from '../libraries/model-of.ts'
import { toPointer } from '../model/pointer.ts'
import type { Schema } from '../model/schema.ts'
import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import { fitToModel, isReady } from './fit-to-model.ts'
import { invalidResponse } from './parts.ts'
import { staysWritable, toWritable } from './to-writable.ts'

/** Gives what may be sent of some data. A mismatch is the server's fault, so it throws an error for the log. */
export type OutputFilter = (data: unknown) => Awaitable<unknown>

/** How many of a union's failed options the log names. */
const MAX_CAUSES = 8

/** Where an issue lies and what is wrong there. For a union, that is said of each option. */
function causesOf(library: Library, issue: unknown, value: unknown, outer: readonly unknown[]): string[] {
  const { path, rule, inner } = library.explain(issue, value)
  const whole = [...outer, ...path]
  if (!inner?.length) return [`${toPointer(whole)} ${rule.detail}`]
  return inner.slice(0, MAX_CAUSES).flatMap((part) => causesOf(library, part, undefined, whole))
}

/**
 * The one pass of all that leaves under a schema: data, a page's items, a stream's, and a problem's extensions. It fits
 * the data to the model, has the library check and filter it, and makes the result writable as JSON.
 */
export function outputFilter(schema: Schema, compile?: Compiler): OutputFilter {
  const library = libraryOf(schema)
  const model = library.model(schema)
  const outputModel = library.outputModel?.(schema)
  const keepsWritable = staysWritable(model)
  const { schema: runnable, accept } = compile?.(schema, 'output') ?? { schema }

  function finish({ value, issues }: Result<unknown>, data: unknown, isSure: boolean): unknown {
    if (!issues) return isSure ? value : toWritable(fitToModel(outputModel, value, []), [])
    const causes = new Set(causesOf(library, issues[0], data, []))
    throw invalidResponse([...causes].slice(0, MAX_CAUSES).join(', or '))
  }

  return (data) => {
    const accepted = accept?.(data)
    if (accepted) return accepted.value
    const isSure = keepsWritable && isReady(model, data)
    const running = library.run(runnable, isSure ? data : fitToModel(model, data, []), 1, false)
    return andThen(running, (result) => finish(result, data, isSure))
  }
}
