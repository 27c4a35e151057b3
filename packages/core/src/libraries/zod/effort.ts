import type { Effort } from './def.ts'

/** More than this, and a union is likely to be checking the same members again and again. */
const MAX_CHOICES = 1000

/** Counts a value on which a union tries its options. */
export function noteChoice(effort: Effort, value: unknown): void {
  if (typeof value === 'object' && ++effort.choices > MAX_CHOICES && effort.maxErrors < Infinity) effort.isSpent = true
}

/** Whether the rest of a value is to be left out, given how many issues it surely has. */
export function hasEnough(effort: Effort, issues: number): boolean {
  effort.isSpent ||= issues > effort.maxErrors
  return effort.isSpent && issues > 0
}
