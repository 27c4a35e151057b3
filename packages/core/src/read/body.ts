import type { Problem } from '../problem/problem.ts'

export type Bytes = Uint8Array<ArrayBuffer>

/** A body as it is given to a reader. */
export interface Body {
  bytes: Bytes
  /** In lower case, without parameters. */
  mediaType: string
  contentType: string
  /** Makes the route's 415, which lists what it accepts. */
  unsupported(detail: string): Problem
}
