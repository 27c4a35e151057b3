import type { Envelope } from '../options.ts'
import type { InputOf, OutputOf, Schema } from '../validate/schema.ts'
import type { StreamResponse, StreamSource } from './declaration.ts'
import type { Jsonified } from './json.ts'
import type { CursorMeta, ListResponse, PageMeta } from './pagination.ts'

/**
 * A `Response` whose status and body are known to the type checker. The three members exist only as types. They are
 * spelled as in Hono's `TypedResponse`, so that its client understands them.
 */
export interface Replied<TStatus extends number, TBody, TFormat extends string = 'json'> extends Response {
  readonly _status: TStatus
  readonly _data: TBody
  readonly _format: TFormat
}

/** A `Response` that the route's own `reply` made, for a status that `responses` declares. */
export interface Declared<TStatus> extends Response {
  readonly '~declared': TStatus
}

/** Stands for the body of a stream in a client's types. Read it with `readNdjson` or `readEvents`, not with `json()`. */
export interface Streamed<TFormat, TItem> {
  readonly '~stream': { format: TFormat; item: TItem }
}

/** What may go beside the data. */
export interface ReplyInit {
  meta?: object
  headers?: HeadersInit
}

type AnyMeta = { meta?: Record<string, unknown> }

/** The JSON that an envelope makes of some data. */
export type Enveloped<TEnvelope, TData, TMeta = AnyMeta> = TEnvelope extends 'none'
  ? Jsonified<TData>
  : TEnvelope extends 'status'
    ? { status: 'OK'; data: Jsonified<TData> } & TMeta
    : { data: Jsonified<TData> } & TMeta

/** The steps that come before a reply is sent. Each returns a new builder, so one can be kept and used again. */
interface Steps {
  /** Sets a header, or adds one for `Set-Cookie`. What is not printable ASCII is percent-encoded. */
  header(name: string, value: string): this
  /** Adds members to the envelope's `meta`. */
  meta(meta: object): this
}

/** Writes successes, for a route that declares no `responses`. */
export interface Reply<TEnvelope = 'data'> extends Steps {
  /** 200. */
  ok<TData = null>(data?: TData, init?: ReplyInit): Replied<200, Enveloped<TEnvelope, TData>>
  /** 201, with a `Location` header. */
  created<TData = null>(data?: TData, location?: string): Replied<201, Enveloped<TEnvelope, TData>>
  /** 202. */
  accepted<TData = null>(data?: TData): Replied<202, Enveloped<TEnvelope, TData>>
  /** 204. */
  noContent(): Replied<204, null, 'body'>
  /** 200, with the page's meta. In a route, it also sets a `Link` header. */
  page<TItem, TMeta extends PageMeta | CursorMeta>(
    items: readonly TItem[],
    meta: TMeta,
  ): Replied<200, Enveloped<TEnvelope, TItem[], { meta: TMeta }>>
  /** Any other status. 204, 205 and 304 never carry a body. */
  send<TStatus extends number, TData = null>(
    status: TStatus,
    data?: TData,
  ): Replied<TStatus, Enveloped<TEnvelope, TData>>
  /** Passes a `Response` of your own through, with this builder's headers. */
  raw<TResponse extends Response>(response: TResponse): TResponse
}

/** What a handler must give for a status. For an undeclared one, the type's text is the error message. */
type DataFor<TResponses, TStatus extends number> = TStatus extends keyof TResponses
  ? TResponses[TStatus] extends Schema
    ? InputOf<TResponses[TStatus]>
    : TResponses[TStatus] extends null
      ? undefined
      : 'Use reply.page or reply.stream for this response'
  : `Declare status ${TStatus} in responses`

type DeclarationOf<TResponses, TStatus> = TResponses[TStatus & keyof TResponses]

type Sent<TResponses, TStatus> =
  DeclarationOf<TResponses, TStatus> extends { async: true } | { schema: { async: true } }
    ? Promise<Declared<TStatus>>
    : Declared<TStatus>

type PageArguments<TDeclaration> =
  TDeclaration extends ListResponse<infer TKind, infer TItem>
    ? [items: readonly InputOf<TItem>[], meta: TKind extends 'page' ? PageMeta : CursorMeta]
    : [items: TDeclaration extends Schema ? InputOf<TDeclaration> : never, meta: PageMeta | CursorMeta]

/** Writes the successes that a route declares. The data passes through its schema, which drops what it does not name. */
export interface DeclaredReply<TResponses> extends Steps {
  /** 200. */
  ok<TData extends DataFor<TResponses, 200>>(data: TData, init?: ReplyInit): Sent<TResponses, 200>
  /** 201, with a `Location` header. */
  created<TData extends DataFor<TResponses, 201>>(data: TData, location?: string): Sent<TResponses, 201>
  /** 202. */
  accepted<TData extends DataFor<TResponses, 202>>(
    ...data: undefined extends DataFor<TResponses, 202> ? [data?: TData] : [data: TData]
  ): Sent<TResponses, 202>
  /** 204. */
  noContent(...undeclared: 204 extends keyof TResponses ? [] : [declare204InResponses: never]): Declared<204>
  /** 200, with the page's meta and a `Link` header. */
  page(...page: PageArguments<DeclarationOf<TResponses, 200>>): Sent<TResponses, 200>
  /** Any other declared status. */
  send<TStatus extends keyof TResponses & number>(
    status: TStatus,
    ...data: TResponses[TStatus] extends null ? [] : [data: DataFor<TResponses, TStatus>]
  ): Sent<TResponses, TStatus>
  /** 200, as the `ndjson` or `sse` stream that the route declares. It settles once the first item is there. */
  stream(
    source: DeclarationOf<TResponses, 200> extends StreamResponse<string, infer TItem>
      ? StreamSource<TItem>
      : 'Declare ndjson(item) or sse(item) for status 200',
  ): Promise<Declared<200>>
  /** Passes a `Response` of your own through, unchecked, with this builder's headers. */
  raw(response: Response): Declared<'raw'>
}

/** Each declared response as a client sees it. */
export type DeclaredResponses<TResponses, TEnvelope extends Envelope> = {
  [TStatus in keyof TResponses & number]: TStatus extends 204 | 205 | 304
    ? Replied<TStatus, null, 'body'>
    : TResponses[TStatus] extends Schema
      ? Replied<TStatus, Enveloped<TEnvelope, OutputOf<TResponses[TStatus]>>>
      : TResponses[TStatus] extends ListResponse<infer TKind, infer TItem>
        ? Replied<
            TStatus,
            Enveloped<TEnvelope, OutputOf<TItem>[], { meta: TKind extends 'page' ? PageMeta : CursorMeta }>
          >
        : TResponses[TStatus] extends StreamResponse<infer TFormat, unknown, infer TData>
          ? Replied<TStatus, Streamed<TFormat, Jsonified<TData>>>
          : Replied<TStatus, null, 'body'>
}[keyof TResponses & number]
