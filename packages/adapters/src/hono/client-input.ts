import type { BodyReader } from '@fetchsuite/core'

interface Typed<TInput> {
  readonly '~standard': { readonly types?: { readonly input: TInput } | undefined }
}

/** What `hc` can write with `String()`: a scalar, or the text for it. */
type AsText<TValue> = TValue extends readonly (infer TItem)[]
  ? AsText<TItem>[]
  : TValue extends Date
    ? string
    : TValue extends number | bigint | boolean
      ? TValue | `${TValue}`
      : TValue extends string | Blob | undefined
        ? TValue
        : never

type Flat<TInput> = { [TKey in keyof TInput]: AsText<TInput[TKey]> }

type NestedKeys<TInput> = {
  [TKey in keyof TInput]-?: NonNullable<TInput[TKey]> extends Scalar | readonly Scalar[] ? never : TKey
}[keyof TInput]
type Scalar = string | number | bigint | boolean | Date | Blob | null | undefined

/** `hc` does not nest a form, so a nested member is given under its field names, such as `address.city`. */
type Form<TInput> = TInput extends object
  ? [NestedKeys<TInput>] extends [never]
    ? Flat<TInput>
    : Flat<Omit<TInput, NestedKeys<TInput>>> & {
        [name: `${string}${'.' | '['}${string}`]: string | number | boolean | Blob
      }
  : never

/** A query may nest and hold dates, which `toSearchParams` writes. Its scalars may be given as text too. */
type Query<TInput> = {
  [TKey in keyof TInput]:
    | TInput[TKey]
    | (NonNullable<TInput[TKey]> extends number | boolean ? `${NonNullable<TInput[TKey]>}` : never)
}

type Param<TInput> = {
  [TKey in keyof TInput]:
    | Extract<TInput[TKey], string | number | bigint>
    | (TInput[TKey] extends string ? never : string)
}

/** A part may be left out when nothing in it is required. */
type Part<TName extends string, TInput, TValue> = object extends TInput
  ? { [TKey in TName]?: TValue }
  : undefined extends TInput
    ? { [TKey in TName]?: TValue }
    : { [TKey in TName]: TValue }

type Body<TReader> = TReader extends readonly (infer TOne)[]
  ? Body<TOne>
  : TReader extends BodyReader<infer TKind, infer TInput>
    ? TKind extends 'json'
      ? undefined extends TInput
        ? { json?: TInput }
        : { json: TInput }
      : TKind extends 'form'
        ? { form: Form<TInput> }
        : object
    : never

/** The argument that `hc` takes for a route. */
export type ClientInput<TSpec> = (TSpec extends { param: Typed<infer TInput> } ? { param: Param<TInput> } : unknown) &
  (TSpec extends { query: Typed<infer TInput> } ? Part<'query', TInput, Query<TInput>> : unknown) &
  (TSpec extends { header: Typed<infer TInput> } ? Part<'header', TInput, Flat<TInput>> : unknown) &
  (TSpec extends { cookie: Typed<infer TInput> } ? Part<'cookie', TInput, Flat<TInput>> : unknown) &
  (TSpec extends { body: infer TReader } ? Body<TReader> : unknown) &
  object
