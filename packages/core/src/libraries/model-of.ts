import type { Model } from '../model/model.ts'
import type { Schema } from '../model/schema.ts'
import { arktype } from './arktype/library.ts'
import { effect } from './effect/library.ts'
import type { Library } from './library.ts'
import { standard } from './standard/library.ts'
import { valibot } from './valibot/library.ts'
import { zod } from './zod/library.ts'

// Each library's types are those of the schemas that it owns.
const LIBRARIES = [valibot, zod, arktype, effect] as object[] as Library[]

export const libraryOf = (schema: Schema): Library => LIBRARIES.find((library) => library.owns(schema)) ?? standard

/** What a schema takes. Each is read once, however often it is asked for. */
export const modelOf = (schema: Schema): Model => libraryOf(schema).model(schema)

/** Whether a schema takes `undefined` only because it takes anything, as `unknown` does. */
export function takesAnything(schema: Schema): boolean {
  const { type, origin, isOptional } = modelOf(schema)
  // Without an origin, the model says `any` because nothing is known of the schema.
  return type === 'any' && origin !== undefined && !isOptional
}
