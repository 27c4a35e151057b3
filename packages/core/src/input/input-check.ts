import type { Outcome } from '../model/outcome.ts'
import type { Schema } from '../model/schema.ts'
import { compiledWhenBusy } from '../planning/compiling.ts'
import type { Place } from '../problem/field-error.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import { planCheck, type Reading } from './check-input.ts'
import type { InputSettings } from './source.ts'

/** The check of one part of a request, which compiles itself once it is busy. */
export const inputCheck = <TRaw>(
  place: Place,
  schema: Schema | undefined,
  reading: Reading<TRaw>,
  settings: InputSettings,
): ((raw: TRaw) => Awaitable<Outcome>) =>
  compiledWhenBusy(settings, (compile) => planCheck(place, schema, reading, { ...settings, compile }))
