import type { ResponseMaker } from '../http/payload.ts'
import type { Incoming } from '../input/source.ts'
import type { Problem } from '../problem/problem.ts'
import type { Failure } from '../problem/report.ts'
import type { PreparedResponses } from '../reply/prepared-responses.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import type { Settings } from './options.ts'

/** One request, and what its framework knows about it. An adapter makes one for each request. */
export interface Exchange extends Incoming, ResponseMaker {
  /** What the handler gets after its input. Guards get the same. */
  readonly rest?: readonly unknown[]
  /** The id that the framework gave this request. If there is none and one is needed, it is made and kept here. */
  requestId?: string
  /** Says that the request has its line in the log already. */
  isLogged?(): boolean
  /** `observe` has been told of the request. */
  isObserved?: boolean
  /** @internal Repeats the outcome of each guard that has run. */
  guarded?: Map<object, () => unknown>
  /** @internal The URL that an answer may repeat, where the request's own holds a credential. */
  shownUrl?: string
  /** @internal Set by a guard that looks for a credential. It gives the response to send, which is then `own`. */
  amend?: (response: Response, own: boolean) => Response
  /** @internal What guards have made of the values that they threw, so that `mapError` sees each once. */
  mapped?: Map<unknown, Problem | undefined>
  /** How long the host will still wait for an answer, where it has a limit, as Lambda has. */
  remainingMs?(): number | undefined
  /** The problem that says what one of the framework's own errors says, such as Hono's `HTTPException`. */
  problemOf?(error: unknown): Awaitable<Problem | undefined>
  /** The pattern by which the router chose this route, such as `/users/:id`. */
  pattern?(): string | undefined
  /** The pattern for `observe`, where more is known than `pattern` gives. That one is a part of stored keys. */
  shownPattern?(): string | undefined
  /** The headers that the framework will add to the response. */
  pendingHeaders?(): Headers
  /** Sees what was thrown, and may turn the framework's own error into a `Problem`, or a `Response` to send instead. */
  translate?(error: unknown): Problem | Response | undefined
  /**
   * Gets what is still no problem after `translate` and `mapError`, and may throw it on to the framework. `answer` logs
   * it, and responds with the given problem or else a silent 500. `seen` is there if `observe` is set, to be told of an
   * answer that something else gives.
   */
  recover?(
    error: unknown,
    answer: (problem?: Problem) => Response,
    seen?: (status: number, problemType?: string) => void,
  ): Awaitable<Response>
  /** Keeps the host from ending the request before this work is done, as Workers would once the client has left. */
  waitUntil?(work: Promise<unknown>): void
  /** Sees the response last. It is `own` if it was made for this request alone, so that its headers can be changed. */
  finish?(response: Response, own: boolean): Response
}

/** One request on its way through one route. */
export interface RequestContext {
  exchange: Exchange
  settings: Settings
  responses?: PreparedResponses | undefined
  startedAt?: number | undefined
  /** What the handler is given. Each source that passes adds its value. */
  input?: object
  /** The sources that did not pass. */
  failures?: Failure[] | undefined
}
