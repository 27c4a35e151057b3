import { modelOf } from '../libraries/model-of.ts'
import type { Schema } from '../model/schema.ts'
import { describeArkType } from './arktype.ts'
import { describeModel } from './describe-model.ts'
import { describeEffect } from './effect.ts'
import type { Side, Translation } from './json-schema.ts'
import { describeStandard } from './standard.ts'
import { describeValibot } from './valibot/describe.ts'
import { describeZod } from './zod/describe.ts'

// These are no members of a `Library`, since they would then be in every bundle.
const DESCRIBERS: Partial<Record<string, (schema: Schema, side: Side) => Translation>> = {
  valibot: describeValibot,
  zod: describeZod,
  arktype: describeArkType,
  effect: describeEffect,
}

/** One side of a schema of any library, as JSON Schema. It is `{}` only if not even the model knows its structure. */
export function describeSchema(schema: Schema, side: Side): Translation {
  try {
    return (DESCRIBERS[schema['~standard'].vendor] ?? describeStandard)(schema, side)
  } catch {
    return describeModel(modelOf(schema))
  }
}
