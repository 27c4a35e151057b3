import type { Conversion } from './conversion.ts'
import { branchesOf, type Dataset, isAny, isOptional, itemOf, literalsOf, type Shape, unwrap } from './shape.ts'

const TRIAL = { abortEarly: true, message: '' }

/**
 * Whether a schema takes a value: this picks a union's option, and tells an empty text from a missing one.
 * What is synchronous is run. Of the rest only the structure counts, so that no async check runs twice.
 */
export function accepts(shape: Shape, value: unknown, conversion: Conversion): boolean {
  const { pipe, async, wrapped, getter } = shape
  if (shape['~run'] && !async) return passes([shape], value)
  if (pipe) return accepts(pipe[0] as Shape, value, conversion) && passes(pipe.slice(1), value, true)
  if (value === undefined) return isOptional(shape) || isAny(shape)
  if (wrapped ?? getter) return accepts(wrapped ?? conversion.resolve(shape, value), value, conversion)

  const branches = branchesOf(shape)
  if (branches) return branches.some((branch) => accepts(branch, value, conversion))
  if (shape.item ?? shape.items) {
    return Array.isArray(value) && value.every((item, index) => accepts(itemOf(shape, index) ?? {}, item, conversion))
  }
  if (shape.entries ?? shape.value) {
    const object = value as Record<string, unknown>
    const entries = Object.entries(shape.entries ?? {})
    return typeof value === 'object' && entries.every(([key, entry]) => accepts(entry, object[key], conversion))
  }
  const type = value instanceof Date ? 'date' : typeof value
  return literalsOf(shape)?.includes(value) ?? (isAny(shape) || shape.type === type)
}

/** Runs steps of a pipe, up to its first async one. */
function passes(steps: readonly Shape[], value: unknown, typed?: true): boolean {
  let dataset: Dataset = { value, typed }
  try {
    for (const step of steps) {
      if (step.async || dataset.issues) break
      dataset = step['~run']?.(dataset, TRIAL) ?? dataset
    }
  } catch {
    return false
  }
  // `Number('')` is 0, but an empty box does not mean zero.
  return !dataset.issues && !(value === '' && (typeof dataset.value === 'number' || dataset.value === 0n))
}

/** Whether a comma could be part of a value. It cannot in a number, a choice, or a format such as a UUID. */
export function isFreeText(declared: Shape, text: string, conversion: Conversion): boolean {
  const shape = unwrap(declared, text, conversion)
  const branches = branchesOf(shape)
  if (branches) return branches.some((branch) => isFreeText(branch, text, conversion))
  if (shape.type !== 'string') return isAny(shape) || !!literalsOf(shape)?.includes(text)
  return !shape.pipe?.some(
    ({ type, requirement }) => requirement instanceof RegExp && !/regex|with|incl/.test(`${type}`),
  )
}
