/**
 * What conversion reads of a schema. The members are valibot's own, so a valibot schema is its own shape (a pipe
 * repeats the members of its first schema). Other libraries get one from their JSON Schema.
 */
export interface Shape {
  type?: string
  /** Of optional, nullable and their kin. */
  wrapped?: Shape
  /** Of a lazy schema. */
  getter?: (input: unknown) => Shape | Promise<Shape>
  /** The schemas of a union, variant or intersect, or the values of a picklist or enum. */
  options?: readonly unknown[]
  literal?: unknown
  entries?: Record<string, Shape>
  /** The values of a record. */
  value?: Shape
  item?: Shape
  items?: readonly Shape[]
  /** What follows an object's entries or a tuple's items. */
  rest?: Shape
  pipe?: readonly Shape[]
  requirement?: unknown
  async?: boolean
  '~run'?: (dataset: Dataset, config: object) => Dataset
}

export interface Dataset {
  value?: unknown
  issues?: unknown
}

export const ANY: Shape = { type: 'any' }
/** What an optional wrapper adds to the shapes of the schema that it wraps. */
export const ABSENT: Shape = {}
/** What an intersect adds to the shapes of its sides, which all apply. */
export const JOINED: Shape = {}

/** A getter may make new schemas each time that it is asked. This bounds how many of them are followed. */
const MAX_SHAPES = 100

/** Whether the schema says nothing of its value's structure. */
export const isAny = ({ type }: Shape): boolean => type === 'any' || type === 'unknown' || type === 'custom'

export const isList = (shape: Shape): boolean => !!(shape.item ?? shape.items)

export const isObject = (shape: Shape): boolean => !!(shape.entries ?? shape.value)

export const isFile = ({ type }: Shape): boolean => type === 'file' || type === 'blob'

/** The values that a literal, picklist or enum allows. */
export function literalsOf(shape: Shape): readonly unknown[] | undefined {
  if (shape.type === 'picklist' || shape.type === 'enum') return shape.options
  return shape.type === 'literal' ? [shape.literal] : undefined
}

/**
 * Every shape that a value may have, found through wrappers, lazy schemas, unions and intersects. Following them all
 * at once, instead of trying one after the other, keeps a walk linear. Without an `input` for its getter, a lazy
 * schema is left out, since a recursive one would never end.
 */
export function expand(declared: Shape[], walk: { resolved?: Map<Shape, Shape> }, input?: () => unknown): Shape[] {
  const shapes: Shape[] = []
  function add(shape: Shape, isRequired?: boolean): void {
    if (shape.wrapped) {
      if (!isRequired && /^(exact_)?(optional|nullish|undefined)/.test(shape.type as string)) add(ABSENT)
      add(shape.wrapped, isRequired || /^non_(optional|nullish)/.test(shape.type as string))
    } else if (shape.getter) {
      const inner = input && (walk.resolved?.get(shape) ?? shape.getter(input()))
      if (inner instanceof Promise) {
        if ((walk.resolved?.size ?? 0) > MAX_SHAPES) add(ANY)
        // `compileCheck` starts the walk again when this has settled.
        else throw inner.then((settled) => new Map(walk.resolved).set(shape, settled))
      } else if (inner) add(inner)
    } else if (shape.options && !literalsOf(shape)) {
      if (shape.type === 'intersect') add(JOINED)
      for (const option of shape.options) add(option as Shape)
    } else shapes.push(shape)
  }
  for (const shape of declared) add(shape)
  return shapes
}

/** The schemas that these shapes have for an index or a key. There is none for a member that they all drop. */
export function membersOf(shapes: Shape[], key: string | number): Shape[] {
  const members: Shape[] = []
  for (const shape of shapes) {
    const { entries, type } = shape
    const own =
      typeof key === 'number'
        ? (shape.item ?? shape.items?.[key])
        : entries && Object.hasOwn(entries, key)
          ? entries[key]
          : shape.value
    const member = own ?? shape.rest ?? ((isAny(shape) || /^(loose|strict)/.test(type as string)) && ANY)
    if (member && !members.includes(member) && members.length < MAX_SHAPES) members.push(member)
  }
  // What one shape says of a member counts for more than another's taking anything.
  return members[1] ? members.filter((member) => member !== ANY) : members
}

/** The keys that these shapes declare. */
export const namesOf = (shapes: Shape[]): string[] => shapes.flatMap((shape) => Object.keys(shape.entries ?? {}))
