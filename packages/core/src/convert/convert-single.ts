import type { Field } from '../read/field.ts'
import { convertScalar } from './scalar.ts'
import { isObject, type Shape } from './shape.ts'
import { fault, notObject, notSingle, type Walk } from './walk.ts'

const CHECKBOX: Shape[] = [{ type: 'boolean' }]

const isBoolean = ({ type, literal }: Shape): boolean => type === 'boolean' || literal === true

export const isFile = ({ type }: Shape): boolean => type === 'file' || type === 'blob'

/** Converts the fields that stand for one value. */
export function convertSingle(shapes: Shape[], fields: Field[], walk: Walk): unknown {
  // A browser leaves out an unchecked box. A hidden `0` before it is how forms send "off".
  if (walk.place === 'body' && shapes.some(isBoolean) && (!fields[0] || fields[1])) {
    const ticks = fields.map(([, text]) => convertScalar(CHECKBOX, `${text}`, walk))
    if (ticks.every((tick) => typeof tick === 'boolean')) return ticks.includes(true)
  }
  if (!fields[0]) return undefined

  const [, value] = fields[0]
  // A browser sends the cookie with the most specific path first (RFC 6265 section 5.4).
  if (walk.place !== 'cookie' && fields.some(([, other]) => other !== value)) return notSingle(walk)
  if (typeof value === 'string') return convertScalar(shapes, value, walk)
  if (!value) return fault(walk, 'encoding', 'must be a named file, or valid text in UTF-8 or its declared charset')
  // valibot would take a file for an object.
  return shapes.some(isObject) && !shapes.some(isFile) ? notObject(walk) : value
}
