import { describeSchema } from '../describe/describe.ts'
import { type JsonSchema, type Side, stringifySchema, type Translation } from '../describe/json-schema.ts'
import type { Schema } from '../model/schema.ts'
import { withDiscriminators } from './discriminators.ts'

const PREFIX = '#/components/schemas/'

/** The same text for two definitions that say the same, whatever their own `$ref`s are called. */
function fingerprint(ref: string, { definitions }: Translation): string {
  const met = [ref]
  const indexOf = (other: string): number => (met.includes(other) ? met.indexOf(other) : met.push(other) - 1)
  let text = ''
  for (const next of met) {
    const definition = definitions.get(next)
    text += definition ? `${definition.name}:${stringifySchema(definition.schema, indexOf)}` : next
  }
  return text
}

/** The named schemas of one document. */
export class Components {
  readonly #schemas = new Map<string, JsonSchema>()
  readonly #refsByFingerprint = new Map<string, string>()

  /** One side of a schema, whose named parts become components. */
  describe(schema: Schema, side: Side): { json: JsonSchema; optional: boolean } {
    const translation = withDiscriminators(describeSchema(schema, side))
    return { json: this.#adopt(translation.root, translation, side), optional: translation.optional }
  }

  /** Adds one of the builder's own schemas, and gives a reference to it. */
  define(name: string, schema: JsonSchema): JsonSchema {
    const root = { $ref: name }
    return this.#adopt(root, { root, definitions: new Map([[name, { name, schema }]]), optional: false })
  }

  /** A schema and all that it is made of through `$ref`, unions and intersections, without going into its members. */
  partsOf(schema: JsonSchema, parts = new Set<JsonSchema>()): JsonSchema[] {
    if (parts.has(schema)) return []
    parts.add(schema)
    const { anyOf = [], oneOf = [], allOf = [] } = schema
    for (const part of [this.resolve(schema) ?? schema, ...anyOf, ...oneOf, ...allOf]) this.partsOf(part, parts)
    return [...parts]
  }

  resolve({ $ref }: JsonSchema): JsonSchema | undefined {
    return $ref === undefined ? undefined : this.#schemas.get($ref.replace(PREFIX, ''))
  }

  /** The schemas that `user` refers to, directly or not. One that was unfolded into parameters is not among them. */
  usedBy(user: JsonSchema): Record<string, JsonSchema> {
    const used = new Map<string, JsonSchema>()
    const collect = ($ref: string): void => {
      const name = $ref.replace(PREFIX, '')
      const schema = this.#schemas.get(name)
      if (!schema || used.has(name)) return
      used.set(name, schema)
      stringifySchema(schema, collect)
    }
    stringifySchema(user, collect)
    return Object.fromEntries([...used].sort(([a], [b]) => (a < b ? -1 : 1)))
  }

  /** A copy of `schema` whose references point at components. */
  #adopt(schema: JsonSchema, translation: Translation, side?: Side): JsonSchema {
    const place = (ref: string): string => {
      const definition = translation.definitions.get(ref)
      if (!definition) return ref
      const key = fingerprint(ref, translation)
      const known = this.#refsByFingerprint.get(key)
      if (known) return known
      const name = this.#freeName(definition.name ?? 'Recursive', side)
      // Taken before its members are placed, since they may refer to it.
      this.#refsByFingerprint.set(key, PREFIX + name)
      this.#schemas.set(name, {})
      this.#schemas.set(name, this.#adopt(definition.schema, translation, side))
      return PREFIX + name
    }
    return JSON.parse(stringifySchema(schema, place))
  }

  /** `User`, then `UserInput` for a request that differs from it, then `User2`. */
  #freeName(wanted: string, side: Side | undefined): string {
    // OpenAPI allows no other characters in a component's name.
    const plain = wanted.replace(/[^\w.-]+(\w?)/g, (_, next: string) => next.toUpperCase()) || 'Schema'
    const stem = side === 'input' && this.#schemas.has(plain) ? `${plain}Input` : plain
    let name = stem
    for (let count = 2; this.#schemas.has(name); count++) name = `${stem}${count}`
    return name
  }
}
