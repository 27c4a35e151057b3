import type { Writer } from './answer.ts'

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

export type DownloadContent = [source: DownloadSource, init: DownloadInit]

/** Declares a response that `reply.download` writes. Made by `download`. */
export interface DownloadResponse {
  readonly kind: 'download'
  readonly mediaTypes: readonly string[]
  /** @internal */
  readonly writers: () => { download: Writer<DownloadContent> }
}
