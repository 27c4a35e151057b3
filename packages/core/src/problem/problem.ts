import { addHeaders, type GivenHeaders } from '../http/header-list.ts'
import { toResponse } from '../http/payload.ts'
import { statusPhrase } from '../http/status-phrase.ts'
import { type ProblemDocument, type ProblemFields, problemPayload, toDocument } from './document.ts'
import type { ReportSettings } from './field-error.ts'

/** What a problem may say besides its status. */
export interface ProblemInit {
  /** A URI that names the kind of problem. Default `about:blank`. */
  type?: string
  /** Default: the status phrase. */
  title?: string
  /** What went wrong this time, for the client to read. */
  detail?: string
  /** Default: the request's path. */
  instance?: string
  /** More members, written flat. They cannot replace a standard one. */
  extensions?: Record<string, unknown>
  headers?: GivenHeaders
  /** Logged with a 5xx, and never sent. */
  cause?: unknown
}

/**
 * An RFC 9457 problem that code at any depth can throw. Make one with `problem`, a shortcut or `defineProblem`.
 *
 * @example
 * if (error instanceof Problem && error.status === 404) return reply.ok([])
 */
export class Problem extends Error implements ProblemFields {
  declare readonly status: number
  declare readonly type: string
  declare readonly title: string
  declare readonly detail?: string
  declare readonly instance?: string
  declare readonly extensions?: Record<string, unknown>
  declare readonly headers?: GivenHeaders
  /** @internal Gives what is sent, for a problem that depends on the options of the route that answers with it. */
  declare forRoute?: (settings: ReportSettings, request: Request) => ProblemFields
  /** @internal Gives the extensions with more added, for a kind whose schema they have to pass. */
  declare extend?: (more: Record<string, unknown>) => Pick<Problem, 'extensions' | 'extend'>

  constructor(status: number, init: ProblemInit = {}) {
    checkStatus(status)
    const { type = 'about:blank', title = statusPhrase(status) } = init
    super(init.detail ?? title)
    Object.assign(this, init, { name: 'Problem', status, type, title })
  }

  /** A copy with these changes. Extensions and headers are added to those that it has, and a kind's schema still applies. */
  with(changes: ProblemInit): Problem {
    return new Problem(this.status, {
      ...this,
      ...changes,
      ...(changes.extensions && this.extend
        ? this.extend(changes.extensions)
        : { extensions: { ...this.extensions, ...changes.extensions } }),
      headers: addHeaders(addHeaders([], this.headers), changes.headers),
    })
  }

  /** The document that is sent. */
  toJSON(): ProblemDocument {
    return toDocument(this)
  }

  /** The problem as a `Response`. Plain Hono calls this on a thrown error. */
  getResponse(): Response {
    return toResponse(problemPayload(this, toDocument(this)))
  }
}

export function checkStatus(status: number): void {
  if (!/^[45]\d\d$/.test(`${status}`)) throw new TypeError('Give problem a status from 400 to 599.')
}

/**
 * Makes a problem with any error status.
 *
 * @example
 * throw problem(429, { detail: 'Try again in a minute.', headers: { 'Retry-After': '60' } })
 */
export function problem(status: number, init?: ProblemInit): Problem {
  return new Problem(status, init)
}
