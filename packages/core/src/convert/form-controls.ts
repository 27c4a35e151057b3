import type { Field } from '../read/field.ts'
import { convertScalar } from './scalar.ts'
import { isFile, isObject, type Shape } from './shape.ts'
import { notObject, type Walk } from './walk.ts'

const CHECKBOX: Shape[] = [{ type: 'boolean' }]

const isBoolean = ({ type, literal }: Shape): boolean => type === 'boolean' || literal === true

/** Converts what only a form has: checkboxes and files. It gives `undefined` to leave the fields to the usual rules. */
export function convertControl(shapes: Shape[], fields: Field[], walk: Walk): unknown {
  // valibot would take a file for an object.
  if (fields.length === 1) {
    return typeof fields[0]?.[1] === 'object' && shapes.some(isObject) && !shapes.some(isFile)
      ? notObject(walk)
      : undefined
  }
  if (!shapes.some(isBoolean)) return undefined
  // A browser leaves out an unchecked box. A hidden `0` before it is how forms send "off".
  const ticks = fields.map(([, text]) => convertScalar(CHECKBOX, `${text}`, walk))
  return ticks.every((tick) => typeof tick === 'boolean') ? ticks.includes(true) : undefined
}
