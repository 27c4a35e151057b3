function isSingle(value: unknown): boolean {
  return value instanceof Date || value instanceof Uint8Array || (value !== undefined && typeof value !== 'object')
}

function toText(value: unknown): string {
  if (value instanceof Uint8Array) return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(''))
  return value instanceof Date ? value.toISOString() : `${value}`
}

/** A key inside brackets cannot hold `]`, and one after a dot cannot hold `.` or `[`. */
function memberName(parent: string, key: string): string {
  if (!key.includes(']')) return `${parent}[${key}]`
  if (/[.[]/.test(key)) throw new TypeError(`A key in ${parent} holds both "]" and "." or "[". Send it in a JSON body.`)
  return `${parent}.${key}`
}

function append(params: URLSearchParams, name: string, value: unknown): void {
  if (isSingle(value)) {
    params.append(name, toText(value))
  } else if (Array.isArray(value) && value.every(isSingle) && !(value.length === 1 && toText(value[0]) === '')) {
    // Repeats are what any server reads as a list. But a lone `name=` would count as absent.
    for (const item of value) append(params, name, item)
  } else {
    for (const [key, member] of Object.entries(value ?? {})) append(params, memberName(name, key), member)
  }
}

/**
 * Writes a query as a route reads it: `tags=a&tags=b`, `filter[age][min]=18`, `sort[0][by]=name`, a date as ISO
 * text and bytes as base64. Text has no spelling for `undefined`, `null` or an empty list or object, so those
 * are left out.
 *
 * @example
 * const client = hc<typeof app>(baseUrl, { buildSearchParams: toSearchParams })
 */
export function toSearchParams(values: object): URLSearchParams {
  const params = new URLSearchParams()
  for (const [name, value] of Object.entries(values)) append(params, name, value)
  return params
}
