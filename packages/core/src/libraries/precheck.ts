import { findViolations, type Probe } from '../model/find-violations.ts'
import { allows, type Model } from '../model/model.ts'
import type { Violation } from '../model/outcome.ts'
import { resolve } from '../model/resolve.ts'
import { LARGE_INPUT, MANY_VALUES } from './effort.ts'

/** The share of a large input's values that is probed. They are chosen at random, so that no body can slip between. */
const SAMPLE = 0.005

const decodes = (model: Model): boolean => !!model.isDecoded

/** How many values a value holds, counted no further than `MANY_VALUES`. */
function sizeOf(value: unknown): number {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return 0
  let size = 0
  for (const member of value instanceof Set || value instanceof Map ? value.values() : Object.values(value)) {
    size += 1 + sizeOf(member)
    if (size > MANY_VALUES) break
  }
  return size
}

/**
 * For a library that cannot be stopped: the violations of a value that would cost it too many issues. For any other
 * value it gives `undefined`, and the library words the errors itself.
 */
export function precheck(model: Model, whole: unknown, size: number, probe?: Probe): Violation[] | undefined {
  let share = size > LARGE_INPUT ? SAMPLE : 0
  let issues = 0

  const sample: Probe = (part, value) => {
    // What a schema decodes into a list has no model, so only a probe sees into it.
    const isDecoded = allows(resolve(part, value), decodes)
    const hidden = isDecoded ? (typeof value === 'string' ? value.length / 3 : sizeOf(value)) : 0
    const path = hidden > MANY_VALUES || Math.random() < share ? probe?.(part, value) : undefined
    if (path) [share, issues] = [1, issues + (hidden > MANY_VALUES ? hidden : 0)]
    return path
  }
  function find(): Violation[] | undefined {
    issues = 0
    // The library goes on below a broken rule, where each value may be a row with many fields.
    const isEnough = (covered: unknown): boolean => {
      issues += 1 + sizeOf(covered) * 10
      return issues > MANY_VALUES
    }
    const found = findViolations(model, whole, Infinity, { isEnough, probe: probe && sample })
    return issues > MANY_VALUES ? found : undefined
  }

  const found = find()
  // A sample has missed the first errors, and an answer must not depend on chance.
  return share === 1 && size > LARGE_INPUT ? find() : found
}
