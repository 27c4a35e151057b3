import { type JsonSchema, type Side, type Translation, WIRE_TYPES } from '../json-schema.ts'
import { instancesOf, NEVER, oneValueOf, unionOf } from '../keywords.ts'
import type { Schema } from '../schema.ts'
import { describeStandard } from '../standard/describe.ts'

/** What ArkType has no JSON Schema for. Each code has only some of these members. */
interface Gap {
  code: string
  /** All that it could write. */
  base?: JsonSchema
  domain?: string
  proto?: unknown
  unit?: unknown
  value?: unknown
}

function fill({ code, base = {}, domain, proto, unit, value }: Gap): unknown {
  if (code === 'defaultValue') return value
  if (code === 'unit') return oneValueOf([unit])
  if (code === 'date') return { ...base, ...WIRE_TYPES.date }
  if (domain === 'bigint') return { ...base, ...WIRE_TYPES.bigint }
  return { ...base, ...instancesOf(proto) }
}

/** ArkType 2 writes each literal as an option of its own, and gives none a type. */
function correct(json: JsonSchema): JsonSchema {
  if ('const' in json) return { ...oneValueOf([json.const]), ...json }
  if (Array.isArray(json.enum)) return { type: oneValueOf(json.enum).type, ...json }
  const { anyOf, ...others } = json
  if (!anyOf) return json
  const options = anyOf.map((option) => (option.not && !Object.keys(option.not).length ? NEVER : option))
  return { ...unionOf(options), ...others }
}

/** Describes one side of a type of ArkType 2 or 3. */
export function describeArkType(schema: Schema, side: Side): Translation {
  const translation = describeStandard(schema, side, {
    libraryOptions: { fallback: fill },
    isGenerated: (key) => /^(?:type|intersection|union|morph|alias|unit|proto|domain)\d+$/.test(key),
    correct,
  })
  return { ...translation, unionsAreVariants: true }
}
