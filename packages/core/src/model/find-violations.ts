import { isRequired, mayBe, memberOf, namesOf } from './members.ts'
import { isAny, isList, isObject, type Model, optionsOf, union } from './model.ts'
import type { Violation } from './outcome.ts'
import { toPointer } from './pointer.ts'
import { resolve } from './resolve.ts'
import { NO_MATCH, REQUIRED, type Rule, typeSentence, UNKNOWN_KEY } from './rule.ts'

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
function optionsFor(model: Model, value: unknown): Model[] {
  const typed = optionsOf(model).filter((option) =>
    option.type === 'literal' ? option.values.includes(value) : typeFor(option) === typeOf(value),
  )
  if (typed.length < 2) return typed
  return typed.filter((option) => !isObject(option) || mayBe(option, value as Record<string, unknown>))
}

/** A rule that the value breaks whichever of these options it is meant for. Its members are not looked at. */
function firstBroken(model: Model, options: Model[], value: unknown): Rule | undefined {
  if (value === undefined) return isRequired(model) ? REQUIRED : undefined
  if (options.length === 0) return wrongType(model)
  const rules = options.map((option) => option.brokenRule?.(value))
  return rules.includes(undefined) ? undefined : rules[0]
}

/**
 * Up to `most` violations of a model's types and built-in rules, found without running the schema. Each is sure, but a
 * value without any may still fail.
 */
export function findViolations(root: Model, whole: unknown, most: number): Violation[] {
  const found: Violation[] = []
  const path: unknown[] = []
  const add = (rule: Rule): void => void found.push({ pointer: toPointer(path), ...rule })

  function visit(declared: Model, value: unknown): void {
    const model = resolve(declared, value)
    if (optionsOf(model).some(isAny) || (value === null && model.isNullable)) return
    if (model.isLenient) {
      const rule = value === undefined ? undefined : model.brokenAfterCoercion?.(value)
      if (rule) add(rule)
      return
    }
    const options = optionsFor(model, value)
    const rule = firstBroken(model, options, value)
    if (rule) add(rule)
    else if (typeof value === 'object' && !(value instanceof Map)) visitMembers(options, value as object)
  }

  function visitMembers(options: Model[], value: object): void {
    const only = options.length === 1 ? options[0] : undefined
    const members = (value instanceof Set ? [...value] : value) as Record<string | number, unknown>
    const keys = Array.isArray(members)
      ? members.keys()
      : new Set([...(only ? namesOf(only) : []), ...Object.keys(value)])
    for (const key of keys) {
      if (found.length >= most) return
      path.push(key)
      if (only && isObject(only) && !only.entries.has(key as string)) {
        const rule = only.isStrict
          ? UNKNOWN_KEY
          : only.key?.type === 'scalar' && only.key.kind === 'string' && only.key.brokenRule?.(key)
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
