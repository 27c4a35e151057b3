/** The error for a value that would not arrive as it is. It names the place, and never quotes the value. */
export function unsendable(label: string, reason: string): TypeError {
  return new TypeError(`Cannot send ${label}: ${reason}.`)
}

/** JSON with a date or a bigint as its string. It throws where `JSON.stringify` would write `null` or `{}` instead. */
export function jsonText(value: unknown, label: string): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, written: unknown) {
    const given = this[key]
    if (given instanceof Blob) throw unsendable(label, 'only a form can hold a file')
    if ((typeof given === 'number' || given instanceof Date) && !Number.isFinite(Number(given))) {
      throw unsendable(label, 'it holds an invalid date or a number that is not finite')
    }
    return typeof written === 'bigint' ? `${written}` : written
  })
}
