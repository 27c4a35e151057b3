const MAX_POINTER_LENGTH = 250

/** Writes a path as RFC 6901 section 6 does. The client chooses keys, so the pointer ends before it gets huge. */
export function toPointer(path: readonly unknown[]): string {
  let pointer = '#'
  for (const key of path) {
    const name = `${key}`
    const longer = `${pointer}/${/\W/.test(name) ? escapeSegment(name.slice(0, MAX_POINTER_LENGTH)) : name}`
    if (longer.length > MAX_POINTER_LENGTH) break
    pointer = longer
  }
  return pointer
}

function escapeSegment(name: string): string {
  return encodeURI(name.toWellFormed().replaceAll('~', '~0').replaceAll('/', '~1')).replaceAll('#', '%23')
}

/** What a path leads to in a value. */
export function valueAt(value: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce((parent, key) => (parent as Record<PropertyKey, unknown> | undefined)?.[key], value)
}
