import type { BodyReader } from '../input/body-reader.ts'
import type { RouteSpec } from '../route/spec.ts'
import { takesAnything } from '../schema/model-of.ts'
import type { Components } from './components.ts'
import type { Content, RequestBody } from './document.ts'
import { BINARY, type JsonSchema } from './json-schema.ts'
import { itemsOf, layoutOf, membersOf } from './members.ts'
import { FIELD_STYLES } from './parameters.ts'

const UNCHECKED: Record<BodyReader['kind'], JsonSchema> = {
  json: {},
  form: { type: 'object', additionalProperties: true },
  text: { type: 'string' },
  bytes: BINARY,
}

export function readersOf({ body = [] }: RouteSpec): BodyReader[] {
  return [body].flat()
}

function formContent(mediaTypes: readonly string[], schema: JsonSchema, components: Components): Content {
  const members = membersOf(schema, components)
  const isFile = (part: JsonSchema): boolean => components.partsOf(part).some(({ format }) => format === 'binary')
  const files = members.filter((member) => [member.schema, ...itemsOf(member.schema, components)].some(isFile))
  // Left to its default, a client would send an object as JSON, which a form's reader does not parse.
  const nested = members.filter((member) => layoutOf(member.schema, components) === 'nested')
  const encoding = nested.length ? Object.fromEntries(nested.map(({ name }) => [name, FIELD_STYLES.nested])) : undefined

  // Only multipart can carry a file, and tools pick the first type.
  const multipart = mediaTypes.filter((type) => type.startsWith('multipart/'))
  const usable = files.some(({ required }) => required)
    ? multipart
    : [...(files.length ? multipart : []), ...mediaTypes]
  return Object.fromEntries(usable.map((type) => [type, { schema, encoding }]))
}

function contentOf({ kind, mediaTypes }: BodyReader, schema: JsonSchema, components: Components): Content {
  if (kind === 'form') return formContent(mediaTypes, schema, components)
  // Tools send a key as the Content-Type, so a range is preceded by one real type that it takes.
  const examples: Partial<Record<string, string>> = { 'text/*': 'text/plain', '*/*': 'application/octet-stream' }
  return Object.fromEntries(
    mediaTypes.flatMap((type) => [examples[type] ?? type, type]).map((type) => [type, { schema }]),
  )
}

export function describeBody(spec: RouteSpec, components: Components): RequestBody | undefined {
  const readers = readersOf(spec)
  const content: Content = {}
  let required: boolean | undefined
  for (const reader of readers) {
    const described = reader.schema && components.describe(reader.schema, 'input')
    // A request with no body has no Content-Type, and goes to the first reader.
    required ??= !described?.optional || (!!reader.schema && takesAnything(reader.schema))
    const schema = described && reader.kind !== 'bytes' ? described.json : UNCHECKED[reader.kind]
    for (const [type, entry] of Object.entries(contentOf(reader, schema, components))) {
      const isOthers = readers.some((other) => other !== reader && other.mediaTypes.includes(type))
      if (!isOthers) content[type] = entry
    }
  }
  return required === undefined ? undefined : { required, content }
}
