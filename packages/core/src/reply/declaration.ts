import type { HeaderList } from '../http/header-list.ts'
import type { OutputFilter } from '../schema/output-filter.ts'
import type { Schema } from '../schema/schema.ts'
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

/** What a route may answer, by status. `null` is a response without a body. */
export type Responses = Readonly<Record<number, Schema | ListResponse | StreamResponse | null>>
