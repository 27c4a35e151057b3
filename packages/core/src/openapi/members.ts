import type { Components } from './components.ts'
import { anyOf, type JsonSchema } from './json-schema.ts'

export interface Member {
  name: string
  schema: JsonSchema
  required: boolean
}

/** Joins the members of an intersection's sides, which all hold, or of a union's options, of which one does. */
function join(lists: Member[][], allHold: boolean): Member[] {
  const members = lists.flat()
  return [...new Set(members.map(({ name }) => name))].map((name) => {
    const namesakes = members.filter((member) => member.name === name)
    const schemas = namesakes.map(({ schema }) => schema)
    const demands = namesakes.filter(({ required }) => required).length
    return allHold
      ? { name, schema: schemas.length > 1 ? { allOf: schemas } : anyOf(schemas), required: demands > 0 }
      : { name, schema: anyOf(schemas), required: demands === lists.length }
  })
}

/** An object schema as a flat list, which is how parameters and a problem's extensions have to be written. */
export function membersOf(schema: JsonSchema, components: Components, outer: JsonSchema[] = []): Member[] {
  if (outer.includes(schema)) return []
  const inner = (part: JsonSchema): Member[] => membersOf(part, components, [...outer, schema])
  const own = Object.entries(schema.properties ?? {}).map(([name, member]) => ({
    name,
    schema: member,
    required: !!schema.required?.includes(name),
  }))
  const options = (schema.anyOf ?? schema.oneOf ?? []).filter(({ type }) => type !== 'null')
  const sides = [components.resolve(schema) ?? [], schema.allOf ?? []].flat()
  return join([own, join(options.map(inner), false), ...sides.map(inner)], true)
}

/** What a field holds, as far as it decides how the field is written as text. */
export function layoutOf(schema: JsonSchema, components: Components): 'single' | 'list' | 'nested' {
  const has = (part: JsonSchema, type: string): boolean =>
    components.partsOf(part).some((one) => [one.type].flat().includes(type))
  if (has(schema, 'object') || itemsOf(schema, components).some((item) => has(item, 'object') || has(item, 'array'))) {
    return 'nested'
  }
  return has(schema, 'array') ? 'list' : 'single'
}

/** The schemas of a list's items, or none for what is no list. */
export function itemsOf(schema: JsonSchema, components: Components): JsonSchema[] {
  return components
    .partsOf(schema)
    .flatMap(({ items, prefixItems = [] }) => (typeof items === 'object' ? [...prefixItems, items] : prefixItems))
}
