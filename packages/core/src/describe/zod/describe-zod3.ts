import { Definitions } from '../definitions.ts'
import { type JsonSchema, type Side, type Translation, WIRE_TYPES } from '../json-schema.ts'
import { constrain, NEVER, NULL, objectWith, oneValueOf, recordOf, setOf, tupleOf, unionOf } from '../keywords.ts'
import { type Check, numberKeywords, stringKeywords } from './zod3-keywords.ts'

type Bound = { value: number } | null

/** What describing reads of a zod 3 schema. Each type has only some of these members. */
export interface Zod3Node {
  _def: {
    typeName: string
    description?: string
    checks?: Check[]
    value?: unknown
    values?: unknown[] | Record<string, unknown>
    shape?: () => Record<string, Zod3Node>
    unknownKeys?: string
    catchall?: Zod3Node
    /** An array's item, or what a brand wraps. */
    type?: Zod3Node
    minLength?: Bound
    maxLength?: Bound
    exactLength?: Bound
    items?: Zod3Node[]
    rest?: Zod3Node | null
    options?: Zod3Node[]
    left?: Zod3Node
    right?: Zod3Node
    keyType?: Zod3Node
    valueType?: Zod3Node
    innerType?: Zod3Node
    defaultValue?: () => unknown
    getter?: () => Zod3Node
    schema?: Zod3Node
    effect?: { type: string; refinement?(value: unknown, context: object): unknown }
    in?: Zod3Node
    out?: Zod3Node
  }
}

/** The schema that a wrapper has on one side. Nothing is known of what a transform gives. */
function innerOf({ _def: def }: Zod3Node, side: Side): Zod3Node | undefined {
  if (def.typeName === 'ZodBranded') return def.type
  if (def.effect?.type === 'transform' && side === 'output') return undefined
  return def.innerType ?? def.schema ?? (side === 'input' ? def.in : def.out)
}

function mayBeUndefined(node: Zod3Node, side: Side): boolean {
  const { typeName, options = [], effect } = node._def
  if (typeName === 'ZodDefault') return side === 'input'
  if (typeName === 'ZodCatch' && side === 'input') return true
  // `z.instanceof` and `z.custom` are refinements of any value.
  if (effect?.type === 'refinement' && node._def.schema?._def.typeName === 'ZodAny') return side === 'output'
  if (/^Zod(?:Optional|Undefined|Void|Any|Unknown)$/.test(typeName)) return true
  const inner = innerOf(node, side)
  return inner ? mayBeUndefined(inner, side) : !!effect || options.some((option) => mayBeUndefined(option, side))
}

/** `z.instanceof` keeps its class in a closure. Only the message of its issue names it. */
function instanceKeywords({ _def: { effect, schema } }: Zod3Node): JsonSchema | undefined {
  if (schema?._def.typeName !== 'ZodAny' || !effect?.refinement) return undefined
  let name: string | undefined
  const addIssue = ({ message = '' }): void => {
    name = /^Input not instance of (File|Blob)$/.exec(message)?.[1]
  }
  // Any other refinement is the author's, and may fail in any way for this value.
  new Promise((resolve) => resolve(effect.refinement?.(null, { addIssue, path: [] }))).catch(() => {})
  return WIRE_TYPES[name?.toLowerCase() ?? '']
}

/** A TypeScript enum of numbers also maps each number back to its name. */
function valuesOf(values: unknown[] | Record<string, unknown> = []): unknown[] {
  if (Array.isArray(values)) return values
  return Object.values(values).filter((value) => typeof values[`${value}`] !== 'number')
}

/** Describes one side of a zod 3 schema, which has no JSON Schema of its own. */
export function describeZod3(schema: Zod3Node, side: Side): Translation {
  const definitions = new Definitions<Zod3Node>()

  function write(node: Zod3Node | undefined): JsonSchema {
    if (!node) return {}
    const { description } = node._def
    return definitions.write(node, undefined, () =>
      description ? { ...writeBase(node), description } : writeBase(node),
    )
  }

  /** JSON has `null` where an array had `undefined`. */
  function writeItem(node: Zod3Node | undefined): JsonSchema {
    return side === 'output' && node && mayBeUndefined(node, side) ? unionOf([write(node), NULL]) : write(node)
  }

  function writeBase(node: Zod3Node): JsonSchema {
    const def = node._def
    const { checks = [], items = [], options = [] } = def
    switch (def.typeName) {
      case 'ZodString':
        return checks.map(stringKeywords).reduce(constrain, { type: 'string' })
      case 'ZodNumber':
        return checks.map(numberKeywords).reduce(constrain, { type: 'number' })
      case 'ZodBoolean':
        return { type: 'boolean' }
      case 'ZodDate':
      case 'ZodBigInt':
        return WIRE_TYPES[def.typeName === 'ZodDate' ? 'date' : 'bigint'] ?? {}
      case 'ZodNull':
        return NULL
      case 'ZodNever':
      case 'ZodUndefined':
      case 'ZodVoid':
        return NEVER
      case 'ZodLiteral':
        return oneValueOf([def.value])
      case 'ZodEnum':
      case 'ZodNativeEnum':
        return oneValueOf(valuesOf(def.values))
      case 'ZodObject':
        return writeObject(node)
      case 'ZodRecord':
      case 'ZodMap':
        return recordOf(write(def.keyType), write(def.valueType))
      case 'ZodArray': {
        const [least, most] = [def.exactLength ?? def.minLength, def.exactLength ?? def.maxLength]
        return { type: 'array', items: writeItem(def.type), minItems: least?.value, maxItems: most?.value }
      }
      case 'ZodSet':
        return setOf(writeItem(def.valueType))
      case 'ZodTuple':
        return tupleOf(items.map(writeItem), items.length, def.rest ? writeItem(def.rest) : undefined)
      case 'ZodUnion':
        return unionOf(options.map(write))
      case 'ZodDiscriminatedUnion':
        return { oneOf: options.map(write) }
      case 'ZodIntersection':
        return { allOf: [write(def.left), write(def.right)] }
      case 'ZodLazy':
        return writeLazy(node)
      case 'ZodNullable':
        return unionOf([write(def.innerType), NULL])
      case 'ZodDefault':
        return { ...write(def.innerType), ...(side === 'input' && { default: def.defaultValue?.() }) }
      default:
        return instanceKeywords(node) ?? write(innerOf(node, side))
    }
  }

  // A getter builds its schema anew on each call.
  const targets = new Map<unknown, Zod3Node | undefined>()
  function writeLazy({ _def: { getter } }: Zod3Node): JsonSchema {
    if (!targets.has(getter)) targets.set(getter, getter?.())
    return write(targets.get(getter))
  }

  function writeObject({ _def: { shape, catchall, unknownKeys } }: Zod3Node): JsonSchema {
    const json = objectWith(
      Object.entries(shape?.() ?? {}).map(([name, member]) => ({
        name,
        schema: write(member),
        required: !mayBeUndefined(member, side),
      })),
    )
    if (catchall && catchall._def.typeName !== 'ZodNever') return { ...json, additionalProperties: write(catchall) }
    return unknownKeys === 'strip' ? json : { ...json, additionalProperties: unknownKeys === 'strict' ? false : {} }
  }

  return { root: write(schema), definitions: definitions.all, optional: mayBeUndefined(schema, side) }
}
