import type { Conversion } from './conversion.ts'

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
  value: unknown
  typed?: boolean
  issues?: unknown
}

export const ANY: Shape = { type: 'any' }

/** Whether the schema says nothing of its value's structure. */
export function isAny({ type }: Shape): boolean {
  return type === 'any' || type === 'unknown' || type === 'custom'
}

export function isOptional(shape: Shape): boolean {
  const { type, wrapped } = shape
  if (type === 'non_optional' || type === 'non_nullish') return false
  if (wrapped) return /optional|nullish|undefined/.test(`${type}`) || isOptional(wrapped)
  return type === 'undefined' || (type === 'union' && !!branchesOf(shape)?.some(isOptional))
}

/** The schemas that a union, variant or intersect is made of. */
export function branchesOf({ type, options }: Shape): readonly Shape[] | undefined {
  return type === 'picklist' || type === 'enum' ? undefined : (options as Shape[] | undefined)
}

/** The values that a literal, picklist or enum allows. */
export function literalsOf(shape: Shape): readonly unknown[] | undefined {
  return shape.type === 'literal' ? [shape.literal] : branchesOf(shape) ? undefined : shape.options
}

/** The schema of an object's keys other than its entries, unless it drops them. */
export function restOf(shape: Shape): Shape | undefined {
  const keeps = shape.type === 'loose_object' || shape.type === 'strict_object' || isAny(shape)
  return shape.value ?? shape.rest ?? (keeps ? ANY : undefined)
}

export function entryOf({ entries }: Shape, key: string): Shape | undefined {
  return entries && Object.hasOwn(entries, key) ? entries[key] : undefined
}

export function itemOf(shape: Shape, index: number): Shape | undefined {
  return shape.item ?? shape.items?.[index] ?? shape.rest ?? (shape.type === 'tuple' ? undefined : ANY)
}

/** Goes through wrappers and lazy schemas to the one that says what the value is. A getter sees `input`. */
export function unwrap(declared: Shape, input: unknown, conversion: Conversion): Shape {
  let shape = declared
  for (;;) {
    if (shape.wrapped) shape = shape.wrapped
    // Without an input, following a recursive schema would never end.
    else if (shape.getter && input !== undefined) shape = conversion.resolve(shape, input)
    else return shape
  }
}

/**
 * Whether an object or array could be meant for this schema, going by its kind and by the text literals that tell a
 * union's options apart. It looks one level deep, which keeps recursive unions linear.
 */
export function mayHold(declared: Shape, container: object, conversion: Conversion): boolean {
  const shape = unwrap(declared, container, conversion)
  const branches = branchesOf(shape)
  if (branches) return branches.some((branch) => mayHold(branch, container, conversion))
  if (isAny(shape)) return true
  if (Array.isArray(container)) return !!(shape.item ?? shape.items)
  for (const key in shape.entries) {
    const literals = literalsOf(shape.entries[key] as Shape)
    const isTag = literals && !literals.some((literal) => typeof literal !== 'string')
    if (isTag && !literals?.includes((container as Record<string, unknown>)[key])) return false
  }
  return !!(shape.entries ?? shape.value)
}
