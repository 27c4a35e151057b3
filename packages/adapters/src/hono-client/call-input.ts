/** A date or a bigint may be given as the string that a response has for it. */
type Json<TValue> = TValue extends Date
  ? Date | string
  : TValue extends string
    ? [TValue, `${bigint}`] extends [`${bigint}`, TValue]
      ? bigint | string
      : TValue
    : TValue extends object
      ? { [TKey in keyof TValue]: Json<TValue[TKey]> }
      : TValue

/** `null` is sent as an empty value, which a field that takes any string would read as `''`. */
type Field<TValue> = string extends TValue ? (unknown extends TValue ? TValue : Exclude<TValue, null>) : TValue

type Fields<TFields> = { [TKey in keyof TFields]: Field<TFields[TKey]> }

/** Each member as `hc` takes it, or as the schema does. */
type Either<TPlain, TDeclared> = TDeclared extends unknown
  ? {
      [TKey in keyof TDeclared]: Field<TDeclared[TKey]> | (TKey extends keyof TPlain ? TPlain[TKey] : never)
    }
  : never

/** A route keeps its schema's own input under `~declared` where `hc` takes less: see `ClientInput`. */
type Text<TPlain> = TPlain extends { '~declared'?: [infer TDeclared, never] }
  ? '~declared' extends keyof TPlain
    ? TPlain | Either<TPlain, TDeclared>
    : TPlain
  : TPlain

/** Any path value may be a number, and an optional one may be left out. */
type Param<TPlain> = TPlain extends { '~declared'?: [infer TDeclared, never] }
  ? '~declared' extends keyof TPlain
    ? Either<TPlain, TDeclared> & Record<string, unknown>
    : Numeric<TPlain>
  : Numeric<TPlain>

type Numeric<TPlain> = {
  [TKey in keyof TPlain]: TPlain[TKey] | (string extends TPlain[TKey] ? number | bigint : never)
}

/** The argument of a call, from the one that `hc` takes. */
export type CallInput<TInput, TPath> = {
  [TPart in keyof TInput]: TPart extends 'json'
    ? Json<TInput[TPart]>
    : TPart extends 'param'
      ? Param<TInput[TPart]>
      : TPart extends 'query'
        ? Fields<TInput[TPart]>
        : Text<TInput[TPart]>
} & (TPath extends `${string}*${string}` ? { param?: { [name: `wildcard${string}`]: unknown } } : unknown)
