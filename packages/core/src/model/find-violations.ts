import { isRequired, mayBe, memberOf, namesOf } from './members.ts'
import { allows, isAny, isList, isObject, type Model, optionsOf, union } from './model.ts'
import type { Violation } from './outcome.ts'
import { toPointer } from './pointer.ts'
import { type AsyncTargets, resolve } from './resolve.ts'
import { INVALID, NO_MATCH, REQUIRED, type Rule, typeSentence, UNKNOWN_KEY } from './rule.ts'

function typeOf(value: unknown): string {
  if (Array.isArray(value) || value instanceof Set) return 'array'
  if (value instanceof Uint8Array) return 'bytes'
  return value instanceof Date ? 'date' : value instanceof Blob ? 'file' : value === null ? 'null' : typeof value
}

const typeFor = (model: Model): string =>
  model.type === 'scalar' ? model.kind : isList(model) ? 'array' : isObject(model) ? 'object' : model.type

function wrongType(model: Model): Rule {
  if (model.type === 'union' || model.type === 'literal') return NO_MATCH
  return { code: 'invalid_type', detail: typeSentence(typeFor(model)) }
}

/** The options that have this value's type. Of several objects, only those whose keys and tags it has. */
export function optionsFor(model: Model, value: unknown): Model[] {
  const typed = optionsOf(model).filter((option) =>
    option.type === 'literal' ? option.values.includes(value) : typeFor(option) === typeOf(value),
  )
  if (typed.length < 2) return typed
  return typed.filter((option) => !isObject(option) || mayBe(option, value as Record<string, unknown>))
}

/** Runs the part of a schema that a model stands for. If that refuses the value, it gives where in the value. */
export type Probe = (model: Model, value: unknown) => readonly unknown[] | undefined

interface Search {
  /** Is told of each violation, with the value that was not looked into because of it. */
  isEnough?(covered: unknown): boolean
  /** Is asked of each value in which the model finds nothing. */
  probe?: Probe
}

/**
 * Up to `most` violations of a model's types and built-in rules, found without running the schema. Each is sure, but a
 * value without any may still fail.
 */
export function findViolations(
  root: Model,
  whole: unknown,
  most: number,
  { isEnough, probe }: Search = {},
): Violation[] {
  const found: Violation[] = []
  const path: unknown[] = []
  const targets: AsyncTargets = {}
  let isDone = false

  function add(rule: Rule, covered?: unknown, below: readonly unknown[] = []): void {
    isDone = found.push({ pointer: toPointer([...path, ...below]), ...rule }) >= most || !!isEnough?.(covered)
  }

  function visit(declared: Model, value: unknown): void {
    const earlier = found.length
    const model = resolve(declared, value, targets)
    if (value !== undefined) visitModel(model, value)
    else if (isRequired(model)) add(REQUIRED)
    const below = value !== undefined && found.length === earlier && probe?.(declared, value)
    if (below) add(INVALID, undefined, below)
  }

  function visitModel(model: Model, value: unknown): void {
    if (model.isLenient || allows(model, isAny) || (value === null && model.isNullable)) return
    // Most values are these. Asking for their options would double the cost of a walk.
    if (model.type === 'scalar' && model.kind === typeOf(value) && !model.brokenRule?.(value)) return
    const options = optionsFor(model, value)
    const rules = options.map((option) => option.brokenRule?.(value))
    const left = options.filter((_option, index) => !rules[index])
    if (left.length === 0) add(rules[0] ?? wrongType(model), value)
    else if (typeof value === 'object' && !(value instanceof Uint8Array)) visitMembers(left, value as object)
  }

  function visitMembers(options: Model[], value: object): void {
    const only = options.length === 1 ? options[0] : undefined
    const members = (
      value instanceof Set ? [...value] : value instanceof Map ? Object.fromEntries(value) : value
    ) as Record<string | number, unknown>
    const keys = Array.isArray(members)
      ? members.keys()
      : new Set([...(only ? namesOf(only) : []), ...Object.keys(members)])
    for (const key of keys) {
      if (isDone) return
      path.push(key)
      if (only && isObject(only) && !only.entries.has(key as string)) {
        const rule = only.isStrict
          ? UNKNOWN_KEY
          : !only.isMap && only.key?.type === 'scalar' && only.key.kind === 'string' && only.key.brokenRule?.(key)
        if (rule) add(rule)
      }
      const declared = options.map((option) => memberOf(option, key))
      // An option that drops a member takes any value for it.
      if (declared.every((member) => member !== undefined))
        visit(only ? (declared[0] as Model) : union(declared), members[key])
      path.pop()
    }
  }

  visit(root, whole)
  return found
}
