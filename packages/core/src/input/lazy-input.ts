import type { Outcome } from '../model/outcome.ts'
import type { Schema } from '../model/schema.ts'
import { lazyCheck } from '../planning/lazy-check.ts'
import type { Place } from '../problem/field-error.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import { planCheck, type Reading } from './check-input.ts'
import type { InputSettings } from './source.ts'

/** The check of one part of a request, planned when the first one comes. */
export const inputCheck = <TRaw>(
  place: Place,
  schema: Schema | undefined,
  reading: Reading<TRaw>,
  settings: InputSettings,
): ((raw: TRaw) => Awaitable<Outcome>) =>
  lazyCheck(schema, settings, (compile) => planCheck(place, schema, reading, { ...settings, compile }))
