import type { Env, Hono, Schema } from 'hono'
import type { ClientRequestOptions, hc } from 'hono/client'
import type { HonoBase } from 'hono/hono-base'
import type { CallInput } from './call-input.ts'

/** The media types of a route that does not read `application/json`, or else `never`: see `ClientInput`. */
type JsonTypeOf<TInput> = '~json' extends keyof TInput
  ? NonNullable<TInput['~json' & keyof TInput]> extends { mediaType: infer TType }
    ? TType
    : never
  : never

/** A type such as `text/*` stands for all that it matches. */
type Spelled<TType> = TType extends `${infer TFamily}/*` ? `${TFamily}/${string}` : TType

// These end in a condition, which drops their names, so that a client can be exported with its declaration.

type Label<TType> = [Spelled<TType>] extends [infer TText]
  ? { 'Content-Type': TText } | { 'content-type': TText }
  : never

/** `hc`'s options, with at least these members. */
type OptionsWith<TMembers> = TMembers extends unknown
  ? Pick<ClientRequestOptions, keyof ClientRequestOptions> & TMembers
  : never

/** Options that give a body its media type. */
export type LabellingOptions<TType> = [Label<TType>] extends [infer TLabel]
  ? OptionsWith<{ headers: TLabel | (() => TLabel | Promise<TLabel>) } | { init: { headers: unknown } }>
  : never

/** Whether a call must name the media type of its JSON in `header`, or only may. */
type Asking = 'must' | 'may'

type WithLabel<TInput, TAsking> = [JsonTypeOf<TInput>] extends [never]
  ? unknown
  : TAsking extends 'must'
    ? { header: Label<JsonTypeOf<TInput>> }
    : { header?: Partial<Label<JsonTypeOf<TInput>>> }

type WithCallInput<TEndpoint, TPath, TAsking> = TEndpoint extends { input: infer TInput }
  ? Omit<TEndpoint, 'input'> & { input: CallInput<TInput, TPath> & WithLabel<TInput, TAsking> }
  : never

type Calls<TRoutes, TAsking> = {
  [TPath in keyof TRoutes]: {
    [TMethod in keyof TRoutes[TPath]]: WithCallInput<TRoutes[TPath][TMethod], TPath, TAsking>
  }
}

type Chain<TRoutes, TUrl extends string, TAsking extends Asking> =
  Calls<TRoutes, TAsking> extends infer TCalls extends Schema ? ReturnType<typeof hc<Hono<Env, TCalls>, TUrl>> : never

type AskedTypes<TEndpoint> = TEndpoint extends { input: infer TInput } ? JsonTypeOf<TInput> : never

type AskingPaths<TRoutes> = {
  [TPath in keyof TRoutes]: [AskedTypes<TRoutes[TPath][keyof TRoutes[TPath]]>] extends [never] ? never : TPath
}[keyof TRoutes]

/** A call needs no `header` if its options may label the body, or if it sends no JSON. */
type OtherSignatures<TCall> = TCall extends (input: infer TInput, options: never) => infer TResult
  ? [JsonTypeOf<NonNullable<TInput>>] extends [never]
    ? unknown
    : ((
        input: TInput,
        options: LabellingOptions<JsonTypeOf<NonNullable<TInput>>> | OptionsWith<{ fetch: unknown }>,
      ) => TResult) &
        (undefined extends TInput
          ? (input?: TInput & { json?: never }, options?: ClientRequestOptions) => TResult
          : (input: TInput & { json?: never }, options?: ClientRequestOptions) => TResult)
  : unknown

type OtherCalls<TChain> = {
  [TKey in keyof TChain]: TKey extends `$${string}` ? OtherSignatures<TChain[TKey]> : OtherCalls<TChain[TKey]>
}

type AskingClient<TRoutes, TUrl extends string> = ([AskingPaths<TRoutes>] extends [never]
  ? unknown
  : OtherCalls<Chain<Pick<TRoutes, AskingPaths<TRoutes> & keyof TRoutes>, TUrl, 'may'>>) &
  Chain<TRoutes, TUrl, 'must'>

/**
 * What `createClient` returns for an app.
 *
 * @example
 * const loadUsers = (client: Client<typeof app>) => client.users.$get()
 */
export type Client<TApp, TUrl extends string = string> =
  TApp extends HonoBase<infer _TEnv, infer TRoutes, infer _TBasePath> ? AskingClient<TRoutes, TUrl> : never

/** A client whose own options give its JSON a media type. */
export type LabellingClient<TApp, TUrl extends string> =
  TApp extends HonoBase<infer _TEnv, infer TRoutes, infer _TBasePath> ? Chain<TRoutes, TUrl, 'may'> : never
