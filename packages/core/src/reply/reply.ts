import type { GivenHeaders } from '../http/header-list.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import type { Enveloped } from './envelope.ts'
import type { CursorMeta, PageMeta } from './pagination.ts'
import type { Text, TextInit } from './text.ts'

/**
 * A `Response` whose status and body are known to the type checker. The three members exist only as types. They are
 * spelled as in Hono's `TypedResponse`, so that its client understands them.
 *
 * @example
 * const pong = (): Replied<200, { data: string }> => ok('pong')
 */
export interface Replied<TStatus extends number, TBody, TFormat extends string = 'json'> extends Response {
  readonly _status: TStatus
  readonly _data: TBody
  readonly _format: TFormat
}

/** Stands for the body of a stream in a client's types. Read it with `readNdjson` or `readEvents`, not with `json()`. */
export interface Streamed<TFormat, TItem> {
  readonly '~stream': { format: TFormat; item: TItem }
}

/** What may go beside the data. */
export interface ReplyInit {
  meta?: object
  headers?: GivenHeaders
}

/** The steps that come before a reply is sent. Each returns a new builder, so one can be kept and used again. */
export interface Steps {
  /** Sets a header, or adds one for `Set-Cookie`. What is not printable ASCII is percent-encoded. */
  header(name: string, value: string | number): this
  /** Adds members to the envelope's `meta`. */
  meta(meta: object): this
}

/**
 * Writes successes, for a route that declares no `responses`.
 *
 * @example
 * const cached = (reply: Reply) => reply.header('Cache-Control', 'max-age=60')
 */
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
  ): Replied<200, Enveloped<TEnvelope, TItem[], TMeta>>
  /** Any other status. 204, 205 and 304 never carry a body. */
  send<TStatus extends number, TData = null>(
    status: TStatus,
    data?: TData,
  ): Replied<TStatus, Enveloped<TEnvelope, TData, undefined, TStatus>>
  /** Sends a string as it is, in UTF-8: by default as `text/plain`, with 200. */
  text<TStatus extends number = 200>(text: Text, init?: TextInit<TStatus>): Replied<TStatus, string, 'text'>
  /** Hono's `html` tag gives a promise if a part of it is one. */
  text<TStatus extends number = 200>(
    text: Text | Promise<Text>,
    init?: TextInit<TStatus>,
  ): Awaitable<Replied<TStatus, string, 'text'>>
  /** Passes a `Response` of your own through, with this builder's headers. */
  raw<TResponse extends Response>(response: TResponse): TResponse
}
