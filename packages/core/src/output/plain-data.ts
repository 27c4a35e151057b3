import { isAny, type Model } from '../model/model.ts'
import { isThenable } from '../runtime/awaitable.ts'

// Quick questions that spare the usual response the walks in outgoing.ts, which would double the cost of a long list.

type Members = Record<string, unknown>

export const isContainer = (value: unknown): value is object => typeof value === 'object' && value !== null

const isFiniteIfNumber = (value: unknown): boolean => typeof value !== 'number' || Number.isFinite(value)

/** Whether data has plain lists and objects just where its model has them, and only finite numbers beside them. */
export function isReady(model: Model | undefined, data: unknown): boolean {
  if (!isContainer(data)) return isFiniteIfNumber(data)
  if (model?.type === 'list' && Array.isArray(data)) {
    for (const item of data) if (!isReady(model.rest, item)) return false
    return true
  }
  if (model?.type !== 'object') return !model || isAny(model) || model.type === 'scalar'
  if (model.rest || model.keepsUndeclared || data.constructor !== Object || isThenable(data)) return false
  for (const key in data) {
    const member = (data as Members)[key]
    if (!(isContainer(member) ? isReady(model.entries.get(key), member) : isFiniteIfNumber(member))) return false
  }
  return true
}

/** Whether a value is made of plain lists and objects, dates and finite numbers, which JSON writes as they are. */
export function isWritable(value: unknown): boolean {
  if (!isContainer(value)) return isFiniteIfNumber(value)
  if (Array.isArray(value)) return value.every(isWritable)
  if (value.constructor !== Object) return value instanceof Date
  if (isThenable(value)) return false
  for (const key in value) if (!isWritable((value as Members)[key])) return false
  return true
}

/** Whether all that a schema makes of data that `isReady` is writable. */
export function staysWritable(model: Model): boolean {
  if (!model.isUnchanged) return false
  if (model.type === 'object') return [...model.entries.values()].every(staysWritable)
  if (model.type === 'list') return !model.isSet && !!model.rest && staysWritable(model.rest)
  return model.type === 'scalar' || model.type === 'literal'
}
