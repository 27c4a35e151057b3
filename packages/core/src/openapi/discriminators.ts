import { type JsonSchema, mapSubschemas, type Translation } from '../describe/json-schema.ts'

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/**
 * Gives each variant a `discriminator`. OpenAPI's mapping can only point at components, so an option without a name
 * gets one from its tag: `PetDog` in the variant `Pet`, or `DogKind` in one that has no name itself.
 */
export function withDiscriminators(translation: Translation): Translation {
  const definitions = new Map(translation.definitions)

  /** The objects that an option stands for: several, if it is a variant itself. */
  function objectsOf(option: JsonSchema, outer: JsonSchema[] = []): JsonSchema[] {
    const target = option.$ref === undefined ? undefined : translation.definitions.get(option.$ref)?.schema
    const parts = target ? [target] : option.oneOf
    if (!parts || outer.includes(option)) return [option]
    return parts.flatMap((part) => objectsOf(part, [...outer, option]))
  }

  /** The values that an option demands under a key, or none unless they are all fixed strings. */
  function tagsOf(option: JsonSchema, key: string): string[] {
    const tags = objectsOf(option).flatMap(({ properties, required }) => {
      const member = required?.includes(key) ? properties?.[key] : undefined
      return objectsOf(member ?? {}).flatMap((one) => one.enum ?? one.const)
    })
    return tags.every((tag) => typeof tag === 'string') ? [...new Set(tags)] : []
  }

  function keyOf(options: JsonSchema[]): string | undefined {
    const keys = objectsOf(options[0] ?? {})[0]?.required
    return keys?.find((key) => {
      const tags = options.map((option) => tagsOf(option, key))
      return tags.every(({ length }) => length > 0) && new Set(tags.flat()).size === tags.flat().length
    })
  }

  function rewrite(given: JsonSchema, name?: string): JsonSchema {
    const json = mapSubschemas(given, (part) => rewrite(part))
    const keyword = translation.unionsAreVariants && given.anyOf ? 'anyOf' : 'oneOf'
    const options = given[keyword] ?? []
    const propertyName = options.length > 1 ? keyOf(options) : undefined
    if (propertyName === undefined || given.discriminator) return json

    const mapping = new Map<string, string>()
    const oneOf = (json[keyword] ?? []).map((schema, index) => {
      const tags = tagsOf(options[index] ?? {}, propertyName)
      const tag = capitalized(tags[0] ?? '')
      const $ref = schema.$ref ?? `#/$defs/option-${definitions.size}`
      if (!schema.$ref) definitions.set($ref, { name: name ? name + tag : tag + capitalized(propertyName), schema })
      for (const one of tags) mapping.set(one, $ref)
      return schema.$ref ? schema : { $ref }
    })
    return {
      ...json,
      [keyword]: undefined,
      oneOf,
      discriminator: { propertyName, mapping: Object.fromEntries(mapping) },
    }
  }

  for (const [ref, { name, schema }] of translation.definitions) {
    definitions.set(ref, { name, schema: rewrite(schema, name) })
  }
  return { ...translation, root: rewrite(translation.root), definitions }
}
