import type { InputOf, Schema } from '../model/schema.ts'
import type { ListResponse, StreamResponse, StreamSource } from './declaration.ts'
import type { DownloadInit, DownloadResponse, DownloadSource } from './download.ts'
import type { CursorMeta, PageMeta } from './pagination.ts'
import type { ReplyInit, Steps } from './reply.ts'

/**
 * A `Response` that a route's own `reply` made, which is all that a route with `responses` may return.
 *
 * @example
 * const answer = (reply: DeclaredReply<{ 200: typeof User }>, user: Row): Declared => reply.ok(user)
 */
export interface Declared extends Response {
  /** Only a type: its name is what the compiler says is missing from any other `Response`. */
  readonly '~made by reply': true
}

/** The type of a method that the route cannot use. The compiler prints it where the method is called. */
type Advice<TText extends string> = TText extends unknown ? { [TKey in TText]: never } : never

type Sent<TSchema> = TSchema extends { async: true } ? Promise<Declared> : Declared

/** The data is a type parameter, so that an object literal may have fields for the schema to drop. */
type Sender<TResponses, TStatus extends number, TRest extends unknown[] = []> = TStatus extends keyof TResponses
  ? TResponses[TStatus] extends infer TSchema extends Schema
    ? undefined extends InputOf<TSchema>
      ? <TData extends InputOf<TSchema>>(data?: TData, ...rest: TRest) => Sent<TSchema>
      : <TData extends InputOf<TSchema>>(data: TData, ...rest: TRest) => Sent<TSchema>
    : TResponses[TStatus] extends null
      ? (data?: undefined, ...rest: TRest) => Declared
      : Advice<'Use reply.page, reply.stream or reply.download for this response'>
  : Advice<`Declare status ${TStatus} in responses`>

type PageSender<TResponses> = TResponses extends { 200: ListResponse<infer TKind, infer TItem> }
  ? <TData extends InputOf<TItem>>(
      items: readonly TData[],
      meta: TKind extends 'page' ? PageMeta : CursorMeta,
    ) => Sent<TItem>
  : TResponses extends { 200: infer TList extends Schema }
    ? <TData extends InputOf<TList>>(items: TData, meta: PageMeta | CursorMeta) => Sent<TList>
    : Advice<'Declare pageOf(item) or cursorOf(item) for status 200'>

/**
 * Writes the successes that a route declares. The data passes through its schema, which drops what it does not name.
 *
 * @example
 * const answer = (reply: DeclaredReply<{ 200: typeof User }>, user: Row) => reply.ok(user)
 */
export interface DeclaredReply<TResponses> extends Steps {
  /** 200. */
  ok: Sender<TResponses, 200, [init?: ReplyInit]>
  /** 201, with a `Location` header. */
  created: Sender<TResponses, 201, [location?: string]>
  /** 202. */
  accepted: Sender<TResponses, 202>
  /** 204. */
  noContent: 204 extends keyof TResponses ? () => Declared : Advice<'Declare status 204 in responses'>
  /** 200, with the page's meta and a `Link` header. */
  page: PageSender<TResponses>
  /** Any other declared status. */
  send<
    TStatus extends keyof TResponses & number,
    TData extends TResponses[TStatus] extends Schema ? InputOf<TResponses[TStatus]> : never,
  >(status: TStatus, ...data: TResponses[TStatus] extends null ? [] : [data: TData]): Sent<TResponses[TStatus]>
  /** 200, as the `ndjson` or `sse` stream that the route declares. It settles once the first item is there. */
  stream: TResponses extends { 200: StreamResponse<string, infer TItem> }
    ? (source: StreamSource<TItem>) => Promise<Declared>
    : Advice<'Declare ndjson(item) or sse(item) for status 200'>
  /** Sends a file, with the status for which the route declares a `download`. */
  download: [Extract<TResponses[keyof TResponses], DownloadResponse>] extends [never]
    ? Advice<'Declare download(mediaType) in responses'>
    : (source: DownloadSource, init: DownloadInit) => Declared
  /** Passes a `Response` of your own through, unchecked, with this builder's headers. */
  raw(response: Response): Declared
}
