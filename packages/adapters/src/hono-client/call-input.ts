/** `hc` takes a bigint or bytes only as text. */
type Json<TValue> = TValue extends Date
  ? TValue
  : TValue extends string
    ? [TValue, `${bigint}`] extends [`${bigint}`, TValue]
      ? bigint | string
      : '~bytes' extends keyof TValue
        ? Uint8Array | string
        : TValue
    : TValue extends object
      ? { [TKey in keyof TValue]: Json<TValue[TKey]> }
      : TValue

/** `null` is sent as an empty value, which a field that takes any string would read as `''`. */
type Field<TValue> = string extends TValue ? (unknown extends TValue ? TValue : Exclude<TValue, null>) : TValue

type Fields<TFields> = { [TKey in keyof TFields]: Field<TFields[TKey]> }

/** A route keeps its schema's own input under `~declared` where `hc` takes less: see `ClientInput`. */
type DeclaredIn<TPlain> = TPlain extends { '~declared'?: infer TKept }
  ? TKept extends { input: infer TDeclared }
    ? TDeclared
    : never
  : never

/** Each member as the schema takes it, or as `hc` does. The others are a guard's. */
type Either<TPlain, TDeclared> = TDeclared extends unknown
  ? { [TKey in keyof TDeclared]: Field<TDeclared[TKey]> | (TKey extends keyof TPlain ? TPlain[TKey] : never) } & {
      [TKey in keyof TPlain as TKey extends keyof TDeclared ? never : string extends TKey ? never : TKey]: TPlain[TKey]
    }
  : never

type Text<TPlain> = TPlain extends unknown ? TPlain | Either<TPlain, DeclaredIn<TPlain>> : never

/** A path value that takes any text takes a number too. */
type Param<TPlain> =
  | { [TKey in keyof TPlain]: TPlain[TKey] | (string extends TPlain[TKey] ? number | bigint : never) }
  | (Either<TPlain, DeclaredIn<TPlain>> & Record<string, unknown>)

/** The argument of a call, from the one that `hc` takes. */
export type CallInput<TInput, TPath> = {
  [TPart in keyof TInput]: TPart extends 'json'
    ? Json<TInput[TPart]>
    : TPart extends '~json'
      ? TInput[TPart]
      : TPart extends 'param'
        ? Param<TInput[TPart]>
        : TPart extends 'query'
          ? Fields<TInput[TPart]>
          : Text<TInput[TPart]>
} & (TPath extends `${string}*${string}` ? { param?: Record<string, unknown> } : unknown)
