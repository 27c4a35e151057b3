import type { HeaderList } from '../http/header-list.ts'
import type { Schema } from '../model/schema.ts'
import type { OutputFilter } from '../output/output-filter.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import type { ListResponse } from './pagination.ts'

/** The items of a stream, or a function that makes them and may watch `signal`, which aborts when the client leaves. */
export type StreamSource<TItem> = AsyncIterable<TItem> | ((signal: AbortSignal) => AsyncIterable<TItem>)

/** What a stream needs of the request that it answers. */
export interface StreamHost {
  readonly request: Request
  /** Logs a failure that came after the status was sent, and gives the JSON that tells the client of it. */
  reportLate(error: unknown): string
  waitUntil(work: Promise<unknown>): void
}

/** Declares a response that `reply.stream` writes. Made by `ndjson` and `sse`. */
export interface StreamResponse<TFormat extends string = string, TItem = unknown, TData = unknown> {
  readonly kind: 'stream'
  readonly mediaType: string
  /** The schema of one item's data. */
  readonly schema: Schema
  /** @internal Whether an event's data goes out as plain text, and not as JSON. */
  readonly isText?: boolean
  /** @internal Refuses data that is not given as a stream. */
  readonly filter: (data: unknown) => never
  /** @internal */
  readonly write: (
    source: StreamSource<unknown>,
    filterItem: OutputFilter,
    headers: HeaderList,
    host: StreamHost,
  ) => Promise<Response>
  /** Only carries types: there is no such member at run time. */
  readonly '~types'?: { format: TFormat; item: TItem; data: TData }
}

/** The content of a download. */
export type DownloadSource = ReadableStream<Uint8Array> | Blob | ArrayBuffer | ArrayBufferView

/** What goes with the content of a download. */
export interface DownloadInit {
  /** The name to save it under, in any script. */
  name: string
  /** One of the declared media types. Default: a blob's own, or the only one that is declared. */
  type?: string | undefined
  /** A stream's length in bytes, for `Content-Length`. */
  size?: number | undefined
  /** Asks a browser to show the file, and not to save it. */
  inline?: boolean | undefined
}

export type WriteFile = (source: DownloadSource, init: DownloadInit, headers: HeaderList, host: StreamHost) => Response

/** Declares a response that `reply.download` writes. Made by `download`. */
export interface DownloadResponse {
  readonly kind: 'download'
  readonly mediaTypes: readonly string[]
  /** @internal Its `filter` refuses data that is not given as a file. */
  readonly prepare: (status: number) => { filter: (data: unknown) => never; writeFile: WriteFile }
}

/** What a response holds. `null` is one without a body. */
export type ResponseBody = Schema | ListResponse | StreamResponse | DownloadResponse | null

/** Gives the response back if its headers, with those that the framework will add, are as declared. Else it throws. */
export type HeaderCheck = (response: Response, pending?: Headers) => Awaitable<Response>

/**
 * A response with a description or headers. Made by `response`.
 *
 * @example
 * const gone: DescribedResponse<null> = response(null, { description: 'The note is deleted.' })
 */
export interface DescribedResponse<TBody extends ResponseBody = ResponseBody> {
  readonly kind: 'described'
  readonly body: TBody
  readonly description?: string
  readonly headers?: Schema
  /** @internal */
  readonly checkHeaders?: HeaderCheck
}

/** What a route may answer, by status. */
export type Responses = Readonly<Record<number, ResponseBody | DescribedResponse>>

export type BodyOf<TDeclared> = TDeclared extends { kind: 'described'; body: infer TBody } ? TBody : TDeclared

/** A route's responses without what `response` says of them. */
export type Bodies<TResponses> =
  Extract<TResponses[keyof TResponses], { kind: 'described' }> extends never
    ? TResponses
    : { [TStatus in keyof TResponses]: BodyOf<TResponses[TStatus]> }

/** Reads a status's declaration in one form, whether or not `response` made it. */
export function partsOf(declared: Responses[number]): Omit<DescribedResponse, 'kind'> {
  const described = declared as DescribedResponse | null
  return described?.kind === 'described' ? described : { body: declared as ResponseBody }
}
