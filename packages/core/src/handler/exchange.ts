import type { Awaitable } from '../awaitable.ts'
import type { Settings } from '../options.ts'
import type { Problem } from '../problem/problem.ts'
import type { Upload } from '../read/body.ts'
import type { PathParams } from '../read/path-params.ts'
import type { Failure } from '../validate/report.ts'

/** One request, and what its framework knows about it. An adapter makes one for each request. */
export interface Exchange {
  readonly request: Request
  /** The id that the framework gave this request. If there is none and one is needed, it is made and kept here. */
  requestId?: string
  /** The path values that the router found. */
  params?(): Awaitable<PathParams>
  /** Lets a framework give a body that was read before, and keep the one that `read` gives for later. */
  shareBody?(read: () => Promise<ArrayBuffer>): Promise<ArrayBuffer> | undefined
  /** Sees what was thrown, and may turn the framework's own error into a `Problem`, or a `Response` to send instead. */
  translate?(error: unknown): Problem | Response | undefined
  /** Keeps the host from ending the request before this work is done, as Workers would once the client has left. */
  waitUntil?(work: Promise<unknown>): void
  /** Sees the response last. It is `own` if it was made for this request alone, so that its headers can be changed. */
  finish?(response: Response, own: boolean): Response
}

/** One request on its way through one route. */
export interface RequestContext {
  exchange: Exchange
  settings: Settings
  startedAt?: number
  /** What the handler is given. Each source that passes adds its value. */
  input?: object
  /** The sources that did not pass. */
  failures?: Failure[]
  upload?: Upload
  /** The responses that this request's `reply` has made. */
  made?: Response[]
}
