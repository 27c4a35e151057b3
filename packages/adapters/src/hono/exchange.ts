import type { Problem } from '@fetchsuite/core'
import type { Exchange } from '@fetchsuite/core/adapter'
import type { Context } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { isHttpException, readException } from './http-exception.ts'
import { mergeHeaders } from './merge-headers.ts'
import { shareBody } from './share-body.ts'
import { wildcardsOf } from './wildcards.ts'

/** Logs what was thrown, and responds with this problem or else a silent 500. */
export type Answer = (problem?: Problem) => Response

/** How each route that has thrown an error on to its app would answer for it, which `install` leaves to that route. */
export const handedOn: WeakMap<Context, () => Response> = /* @__PURE__ */ new WeakMap()

/** The requests that the `notFound` of `install` has logged, which a route may call. */
export const loggedAsMissing: WeakSet<Context> = /* @__PURE__ */ new WeakSet()

/** Gives core what Hono knows of a request. */
export class HonoExchange implements Exchange {
  declare readonly c: Context
  declare readonly request: Request
  #requestId: string | undefined
  /** The last response that was made through `c`, and so has its headers. */
  #made: Response | undefined

  constructor(c: Context) {
    this.c = c
    this.request = c.req.raw
  }

  get rest(): [Context] {
    return [this.c]
  }

  /** Hono's requestId middleware sets it. Most requests never ask. */
  get requestId(): string | undefined {
    return this.#requestId ?? this.c.get('requestId')
  }

  set requestId(id: string | undefined) {
    this.#requestId = id
  }

  params(names: readonly string[] = []): Record<string, string> {
    const params = this.c.req.param()
    return names.some((name) => name.startsWith('wildcard')) ? { ...wildcardsOf(this.c), ...params } : params
  }

  shareBody(read: () => Promise<ArrayBuffer>): Promise<ArrayBuffer> | undefined {
    return shareBody(this.c.req, read)
  }

  respond(body: string | null, status: number, mediaType?: string): Response {
    // The casts pass over Hono's rule that a 204 has no body, which core keeps.
    const headers = mediaType ? { 'content-type': mediaType } : undefined
    this.#made = this.c.body(body as string, status as ContentfulStatusCode, headers)
    return this.#made
  }

  pendingHeaders(): Headers {
    return this.c.res.headers
  }

  translate(error: unknown): Response | undefined {
    if (!(error instanceof Error)) return undefined
    // For middleware that reports errors, as if Hono had caught this one.
    this.c.error = error
    return isHttpException(error) && error.status < 400 ? error.getResponse() : undefined
  }

  problemOf(error: unknown): Promise<Problem> | undefined {
    return isHttpException(error) && error.status >= 400 ? readException(error) : undefined
  }

  recover(error: unknown, answer: Answer): Response | Promise<Response> {
    if (isHttpException(error)) return readException(error).then(answer)
    const response = handedOn.get(this.c)?.()
    return response ? this.finish(response, true) : answer()
  }

  waitUntil(work: Promise<unknown>): void {
    try {
      this.c.executionCtx.waitUntil(work)
    } catch {
      // Hono's getter throws on a host that gives no context. Such a host ends no work early.
    }
  }

  finish(response: Response, own: boolean, isAmended?: boolean): Response {
    return response === this.#made && !isAmended ? response : mergeHeaders(this.c, response, own)
  }
}
