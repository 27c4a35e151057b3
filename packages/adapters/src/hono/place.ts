import type { FieldError } from '@fetchsuite/core'
import type { ValidationTargets } from 'hono'

/** The part of a request that one of Hono's validation targets is. */
export function placeOf(target: keyof ValidationTargets | 'body'): FieldError['in'] {
  return target === 'json' || target === 'form' ? 'body' : target === 'param' ? 'path' : target
}
