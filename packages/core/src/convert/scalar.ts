import type { Conversion } from './conversion.ts'
import { literalsOf, type Shape } from './shape.ts'

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
// `BigInt()` takes more than linear time, so its digits are bounded.
const INTEGER = /^[+-]?\d{1,1000}$/
// Calendar dates of ISO 8601, extended or basic. A space may stand for `T`, and for a `+` that a query turned into one.
const DATE =
  /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?(?:Z|([+ -])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i

/** Whether `digits` is an integer that changes on its way into a number. Exponent notation claims no such precision. */
export function isRounded(digits: string): boolean {
  const number = Number(digits)
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return false
  const integer = /^([+-]?\d+)(?:\.0*)?$/.exec(digits)?.[1]
  return !Number.isFinite(number) || (!!integer && BigInt(integer) !== BigInt(number))
}

export function imprecise(conversion: Conversion): number {
  return conversion.fault('precision', 'is too large for a number to hold exactly')
}

function toDate(text: string): Date | undefined {
  const [, year, , month, day, hour = '00', minute = '00', second = '00', fraction = '', sign, ...offset] =
    DATE.exec(text) ?? []
  const date = new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}Z`)
  // `Date` rolls 31 February over into March.
  if (date.getUTCDate() !== Number(day)) return undefined
  const offsetMs = (Number(offset[0] ?? 0) * 60 + Number(offset[1] ?? 0)) * 60_000
  return new Date(date.getTime() + (sign === '-' ? offsetMs : -offsetMs))
}

function toType(type: string | undefined, text: string, conversion: Conversion): unknown {
  if (type === 'number')
    return DECIMAL.test(text) ? (isRounded(text) ? imprecise(conversion) : Number(text)) : undefined
  if (type === 'bigint') return INTEGER.test(text) ? BigInt(text) : undefined
  if (type === 'date') return toDate(text)
  if (type !== 'boolean') return undefined
  return /^(?:true|1|on|yes)$/i.test(text) || (/^(?:false|0|off|no)$/i.test(text) ? false : undefined)
}

/** Converts text to the type that a schema asks for. Text that is not of that type is left for the schema to refuse. */
export function convertScalar(shape: Shape, text: string, conversion: Conversion): unknown {
  const literals = literalsOf(shape)
  if (shape.type === 'string' || literals?.includes(text)) return text
  const trimmed = text.trim()
  const value = literals
    ? literals.find((literal) => toType(typeof literal, trimmed, conversion) === literal)
    : toType(shape.type, trimmed, conversion)
  return value ?? text
}
