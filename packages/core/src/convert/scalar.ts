import { type Dataset, isAny, literalsOf, type Shape } from './shape.ts'
import { fault, type Walk } from './walk.ts'

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
// `BigInt()` takes more than linear time, so its digits are bounded.
const INTEGER = /^[+-]?\d{1,999}$/
// Calendar dates of ISO 8601, extended or basic. A space may stand for `T`, and for a `+` that a query turned into one.
const DATE =
  /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?(?:Z|([+ -])(\d\d)(?::?(\d\d))?)?)?$/i

/** Whether a number overflows, or is an integer that changes on its way in. Exponent notation claims no such precision. */
export function isRounded(text: string): boolean {
  const number = +text
  if (Math.abs(number) < 2 ** 53) return false
  const integer = /^([+-]?\d+)(\.0*)?$/.exec(text)?.[1]
  return !Number.isFinite(number) || (!!integer && BigInt(integer) !== BigInt(number))
}

export const imprecise = (walk: Walk): number => fault(walk, 'precision', 'is too large for a number to hold exactly')

function toDate(text: string): Date | undefined {
  const [
    ,
    year,
    ,
    month,
    day,
    hour = '00',
    minute = '00',
    second = '00',
    fraction = 0,
    sign,
    hours = '00',
    minutes = '00',
  ] = DATE.exec(text) ?? []
  const calendar = `${year}-${month}-${day}`
  const date = new Date(
    `${calendar}T${hour}:${minute}:${second}.${fraction}${sign === '-' ? sign : '+'}${hours}:${minutes}`,
  )
  // `Date` rolls 31 February over into March.
  return date.toJSON() && new Date(calendar).toJSON().includes(calendar) ? date : undefined
}

function toType(type: string | undefined, text: string, walk: Walk): unknown {
  if (type === 'number' && DECIMAL.test(text)) return isRounded(text) ? imprecise(walk) : +text
  if (type === 'bigint' && INTEGER.test(text)) return BigInt(text)
  if (type === 'boolean' && /^(true|1|on|yes)$/i.test(text)) return true
  if (type === 'boolean' && /^(false|0|off|no)$/i.test(text)) return false
  return type === 'date' ? toDate(text) : undefined
}

/** Runs a string's pipe, but for its async steps: those must not run twice. */
function passes({ pipe = [] }: Shape, text: string): boolean {
  let dataset: Dataset = { value: text }
  try {
    for (const step of pipe) if (!step.async && !dataset.issues) dataset = step['~run']?.(dataset, {}) ?? dataset
  } catch {
    return false
  }
  // `Number('')` is 0, but an empty box does not mean zero.
  return !dataset.issues && (!!text || typeof dataset.value !== 'number')
}

/** Whether one of these shapes takes a text as it is. */
export function takesText(shapes: Shape[], text: string): boolean {
  return shapes.some(
    (shape) => isAny(shape) || literalsOf(shape)?.includes(text) || (shape.type === 'string' && passes(shape, text)),
  )
}

/** Converts text to the first type that can be made of it. Other text is left for the schema to take or refuse. */
export function convertScalar(shapes: Shape[], text: string, walk: Walk): unknown {
  if (shapes[1] && takesText(shapes, text)) return text
  for (const shape of shapes) {
    const literals = literalsOf(shape)
    if (literals?.includes(text)) break
    const value = literals
      ? literals.find((literal) => toType(typeof literal, text.trim(), walk) === literal)
      : toType(shape.type, text.trim(), walk)
    if (value !== undefined) return value
  }
  return text
}
