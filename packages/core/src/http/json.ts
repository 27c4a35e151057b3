type Unwritable = undefined | symbol | ((...args: never[]) => unknown)

/** What a client gets from `response.json()` for a value of this type. */
export type Jsonified<TValue> = TValue extends string | number | boolean | null | undefined
  ? TValue
  : TValue extends bigint
    ? string
    : TValue extends { toJSON(): infer TJson }
      ? TJson
      : TValue extends Uint8Array
        ? string
        : TValue extends ReadonlyMap<unknown, infer TMember>
          ? Record<string, Jsonified<TMember>>
          : TValue extends ReadonlySet<infer TItem>
            ? Jsonified<TItem>[]
            : TValue extends Unwritable
              ? undefined
              : TValue extends object
                ? { -readonly [TKey in keyof TValue]: Jsonified<TValue[TKey]> }
                : TValue

/** Writes JSON, with a `bigint` as a decimal string. It throws for a cycle. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value, (_key, part) => (typeof part === 'bigint' ? `${part}` : part))
