import { type Problem, problem } from '@fetchsuite/core'
import type { Exchange } from '@fetchsuite/core/adapter'
import type { Context } from 'hono'
import type { HTTPException } from 'hono/http-exception'
import { mergeHeaders } from './merge-headers.ts'
import { shareBody } from './share-body.ts'

/** Gives core what Hono knows of a request. */
export class HonoExchange implements Exchange {
  declare readonly c: Context
  declare readonly request: Request
  declare requestId: string | undefined
  readonly #isAlone: boolean

  /** `isAlone` promises that no other code has seen `c`, so that there is nothing to take from it or leave in it. */
  constructor(c: Context, isAlone = false) {
    this.c = c
    this.request = c.req.raw
    this.#isAlone = isAlone
    // Set by Hono's requestId middleware.
    this.requestId = isAlone ? undefined : c.get('requestId')
  }

  params(): Record<string, string> {
    return this.c.req.param()
  }

  shareBody(read: () => Promise<ArrayBuffer>): Promise<ArrayBuffer> | undefined {
    return this.#isAlone ? undefined : shareBody(this.c.req, read)
  }

  translate(error: unknown): Problem | Response | undefined {
    if (!(error instanceof Error)) return undefined
    // For middleware that reports errors, as if Hono had caught this one.
    this.c.error = error
    if (!isHttpException(error)) return undefined

    const { status, message } = error
    const response = error.getResponse()
    if (status < 400) return response
    // Auth middleware puts `WWW-Authenticate` on the exception's own response.
    const headers = [...response.headers].filter(([name]) => !name.startsWith('content-'))
    return problem(status, { detail: (status < 500 && message) || undefined, headers })
  }

  waitUntil(work: Promise<unknown>): void {
    try {
      this.c.executionCtx.waitUntil(work)
    } catch {
      // Hono's getter throws on a host that gives no context. Such a host ends no work early.
    }
  }

  finish(response: Response, own: boolean): Response {
    return this.#isAlone ? response : mergeHeaders(this.c, response, own)
  }
}

/** By its members, since an app can have more than one copy of Hono. A `Problem` has no `res`. */
function isHttpException(error: Error): error is HTTPException {
  return 'getResponse' in error && 'res' in error
}
