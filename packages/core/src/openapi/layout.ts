import { takesText } from '../convert/scalar.ts'
import { itemOf, memberOf } from '../model/members.ts'
import { ANY, allows, isContainer, isFile, isList, isObject, type Model, optionsOf } from '../model/model.ts'
import { resolve } from '../model/resolve.ts'

/**
 * What a field holds, as far as that decides how it is written as text. A `flat` object has only single values. All that
 * is `deep` has a list or an object inside another, for which OpenAPI has no style.
 */
export type Layout = 'single' | 'list' | 'flat' | 'deep'

/** A model with its lazy parts followed. A getter that needs an input to choose by may give anything. */
export function settled(model: Model | undefined): Model {
  try {
    return resolve(model ?? ANY, undefined)
  } catch {
    return ANY
  }
}

export const fieldModel = (object: Model, name: string): Model => settled(memberOf(settled(object), name))

/** The models of the items or members that a value may have. */
export function partsOf(model: Model): Model[] {
  const members = optionsOf(model).flatMap((option) =>
    isObject(option) ? [...option.entries.values(), option.rest ?? []].flat() : [],
  )
  return [...members, ...(allows(model, isList) ? [itemOf(model)] : [])].map(settled)
}

export function layoutOf(model: Model): Layout {
  if (!allows(model, isContainer)) return 'single'
  // Text stays text where a list takes it, so that list has no spelling for its objects.
  if (model.type === 'list' && takesText(settled(itemOf(model)), '[{}]')) return 'list'
  if (partsOf(model).some((part) => allows(part, isContainer))) return 'deep'
  if (!allows(model, isObject)) return 'list'
  return allows(model, isList) ? 'deep' : 'flat'
}

/** Deeper than a form is nested by hand. It ends the search in a recursive schema. */
const MAX_FILE_DEPTH = 4

/** By depth, for the members of each object, which the copies of its model share. Linked models have too many paths. */
const answers = new WeakMap<object, boolean[]>()

export function holdsFile(model: Model, depth = 0): boolean {
  if (allows(model, isFile)) return true
  if (depth === MAX_FILE_DEPTH) return false
  return optionsOf(model).some((option) => {
    const key = option.type === 'object' ? option.entries : option
    const known = answers.get(key) ?? []
    answers.set(key, known)
    known[depth] ??= partsOf(option).some((part) => holdsFile(part, depth + 1))
    return known[depth]
  })
}
