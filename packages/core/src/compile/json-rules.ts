/** Whether parsed JSON that no schema looks into keeps JSON's own rules: nesting, `__proto__` and exact numbers. */
export function keepsJsonRules(value: unknown, levels: number): boolean {
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER
  if (typeof value !== 'object' || value === null) return true
  if (levels < 1) return false
  if (Array.isArray(value)) return value.every((item) => keepsJsonRules(item, levels - 1))
  for (const key in value) {
    if (key === '__proto__' || !keepsJsonRules((value as Record<string, unknown>)[key], levels - 1)) return false
  }
  return true
}
