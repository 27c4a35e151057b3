import { automatic } from '#automatic'
import type { Compiler } from '../libraries/compiler.ts'
import { libraryOf } from '../libraries/model-of.ts'
import { checkParts } from '../libraries/valibot/check-parts.ts'
import type { Node } from '../libraries/valibot/node.ts'
import type { Schema } from '../model/schema.ts'
import { isWorkerd } from '../runtime/detect.ts'

/** Generating a schema's code costs about what this many plain checks of a small request do. */
const BUSY_AFTER = 100

/** What the option `compile` says. */
export interface Compiling {
  compile?: Compiler | undefined
  /** It is `false`. */
  staysPlain?: boolean
}

type Check<TValue, TResult> = (value: TValue) => TResult

/**
 * Returns the check that `plan` makes of a schema, but has it made at its first use, and compiled once it is busy. A
 * misuse of the schema still throws now. Each call runs one check from start to end, so none in flight sees the switch.
 */
export function lazyCheck<TValue, TResult>(
  schema: Schema | undefined,
  { compile, staysPlain }: Compiling,
  plan: (compile: Compiler | undefined) => Check<TValue, TResult>,
): Check<TValue, TResult> {
  // Workers lets code be generated only while the module loads.
  if (compile && (!automatic || isWorkerd())) return plan(compile)
  if (schema && '~run' in schema) checkParts(schema as object as Node)
  else if (schema) libraryOf(schema).model(schema)

  let check: Check<TValue, TResult> | undefined
  let plainUsesLeft = automatic && !compile && !staysPlain ? BUSY_AFTER : -1
  return (value) => {
    if (plainUsesLeft >= 0 && plainUsesLeft-- === 0) check = plan(automatic)
    check ??= plan(compile)
    return check(value)
  }
}
