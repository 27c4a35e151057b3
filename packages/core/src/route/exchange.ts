import type { Incoming } from '../input/source.ts'
import type { Problem } from '../problem/problem.ts'
import type { Failure } from '../problem/report.ts'
import type { Settings } from './options.ts'

/** One request, and what its framework knows about it. An adapter makes one for each request. */
export interface Exchange extends Incoming {
  /** The id that the framework gave this request. If there is none and one is needed, it is made and kept here. */
  requestId?: string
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
}
