import { takesText } from '../convert/scalar.ts'
import { itemOf, memberOf } from '../model/members.ts'
import { ANY, allows, isFile, isList, isObject, type Model, optionsOf } from '../model/model.ts'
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

const isContainer = (model: Model): boolean => isList(model) || isObject(model)

export function layoutOf(model: Model): Layout {
  if (!allows(model, isContainer)) return 'single'
  // Text stays text where a list takes it, so that list has no spelling for its objects.
  if (model.type === 'list' && takesText(settled(itemOf(model)), '[{}]')) return 'list'
  if (partsOf(model).some((part) => allows(part, isContainer))) return 'deep'
  if (!allows(model, isObject)) return 'list'
  return allows(model, isList) ? 'deep' : 'flat'
}

const mayBeFile = (model: Model): boolean => allows(model, isFile)

/** Deeper than a form is nested by hand. It ends the search in a recursive schema. */
const MAX_FILE_DEPTH = 4

export function holdsFile(model: Model): boolean {
  let level = [model]
  for (let depth = 0; depth < MAX_FILE_DEPTH && !level.some(mayBeFile); depth++) {
    // By each schema, and not by each path to it. A wrapper's model is a copy, which shares the members.
    const distinct = new Map(
      level.flatMap(optionsOf).map((one) => [isObject(one) && one.entries.size ? one.entries : one, one]),
    )
    level = [...distinct.values()].flatMap(partsOf)
  }
  return level.some(mayBeFile)
}
