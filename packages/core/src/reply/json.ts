type Unwritable = undefined | symbol | ((...args: never[]) => unknown)

/** What a client gets from `response.json()` for a value of this type. */
export type Jsonified<TValue> = TValue extends string | number | boolean | null | undefined
  ? TValue
  : TValue extends bigint
    ? string
    : TValue extends { toJSON(): infer TJson }
      ? TJson
      : TValue extends Unwritable
        ? undefined
        : TValue extends object
          ? { -readonly [TKey in keyof TValue]: Jsonified<TValue[TKey]> }
          : TValue

/** Writes JSON, with a `bigint` as a decimal string. It throws for what cannot be written. */
export function toJson(value: unknown): string {
  let json: string | undefined
  try {
    json = JSON.stringify(value)
  } catch {
    // A replacer takes `JSON.stringify` off its fast path, so it is only the second try.
    json = JSON.stringify(value, (_key, part) => (typeof part === 'bigint' ? `${part}` : part))
  }
  if (json === undefined) throw new TypeError('The data cannot be written as JSON.')
  return json
}
