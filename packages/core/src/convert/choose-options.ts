import type { Field } from '../read/field.ts'
import { convertScalar } from './scalar.ts'
import { JOINED, literalsOf, type Shape } from './shape.ts'
import type { Walk } from './walk.ts'

/** The objects of a union that these fields are meant for: those whose literals agree, and that know the most names. */
export function chooseOptions(shapes: Shape[], groups: Record<string, Field[]>, walk: Walk): Shape[] {
  const agrees = ([name, entry]: [string, Shape]): boolean => {
    const tag = (groups[name] && entry.wrapped) ?? entry
    return literalsOf(tag)?.includes(convertScalar([tag], `${groups[name]?.[0]?.[1]}`, walk)) ?? true
  }
  const tagged = shapes.filter(({ entries = {} }) => Object.entries(entries).every(agrees))
  if (shapes.includes(JOINED)) return tagged
  const known = tagged.map(({ entries = {} }) => Object.keys(entries).filter((name) => groups[name]).length)
  return tagged.filter((_shape, index) => known[index] === Math.max(...known))
}
