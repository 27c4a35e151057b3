import type { Field } from '../read/field.ts'
import { convertScalar } from './scalar.ts'
import type { Shape } from './shape.ts'
import { fault, notSingle, type Walk } from './walk.ts'

/** Converts the fields that stand for one value. */
export function convertSingle(shapes: Shape[], fields: Field[], walk: Walk): unknown {
  if (!fields[0]) return undefined
  const [, value] = fields[0]
  // A browser sends the cookie with the most specific path first (RFC 6265 section 5.4).
  if (walk.place !== 'cookie' && fields.some(([, other]) => other !== value)) return notSingle(walk)
  if (typeof value === 'string') return convertScalar(shapes, value, walk)
  return value ?? fault(walk, 'encoding', 'must be a named file, or valid text in UTF-8 or its declared charset')
}
