import type { Logger } from './handler/log.ts'
import type { Responses } from './reply/declaration.ts'
import type { Issue } from './validate/field-error.ts'

/** Bounds on what one request may cost. */
export interface Limits {
  /** Bytes in a body, counted as it arrives and again after inflating. Default 1 MiB. */
  maxBytes?: number
  /** Takes the place of `maxBytes` for `multipart/form-data`. Default 10 MiB. */
  maxMultipartBytes?: number
  /** Levels of nesting in JSON or in a field name. Default 64. */
  maxDepth?: number
  /** Fields in a query or a form, and the highest array index. Default 1,000. */
  maxFields?: number
  /** Errors in one answer. Default 50. */
  maxErrors?: number
  /** Milliseconds for the whole body to arrive. Default 30,000. */
  bodyTimeoutMs?: number
}

/** How a success is wrapped: `{ data }`, `{ status: 'OK', data }`, or not at all. */
export type Envelope = 'data' | 'status' | 'none'

/** What `configureHandler`, `configureRoute`, `install` and the parse helpers take, and a route may override. */
export interface Options {
  limits?: Limits
  /** The status of a validation problem. Default 400. */
  validationStatus?: 400 | 422
  /** Goes before `/errors/<slug>` in a problem's type, such as `https://api.example.com`. */
  problemBaseUrl?: string
  /** Default `'data'`. */
  envelope?: Envelope
  /** Gets one line a request. Without it, only 5xx are logged, as JSON on the console. */
  logger?: Logger
  /** Words an error, as for another language. Return `undefined` to keep the English. */
  message?: (issue: Issue, request: Request) => string | undefined
}

/** A route's options, with every limit filled in. */
export interface Settings extends Options {
  op?: string
  responses?: Responses
  limits: Required<Limits>
}

/** `Infinity` comes to the longest delay that `setTimeout` takes. */
export function checkLimit(name: string, value: number): number {
  if (value >= 1) return Math.min(value, 2 ** 31 - 1)
  throw new TypeError(`Give ${name} a number of at least 1.`)
}

/** Lays a route's own options over defaults. Limits are merged one by one. */
export function withDefaults<TSpec extends Options>(defaults: Options, spec: TSpec): TSpec {
  return { ...defaults, ...spec, limits: { ...defaults.limits, ...spec.limits } }
}

export function toSettings(options?: Options): Settings {
  const limits = {
    maxBytes: 2 ** 20,
    maxMultipartBytes: 10 * 2 ** 20,
    maxDepth: 64,
    maxFields: 1000,
    maxErrors: 50,
    bodyTimeoutMs: 30_000,
  }
  for (const name of Object.keys(options?.limits ?? {}) as (keyof Limits)[]) {
    if (!limits[name]) throw new TypeError(`Replace limits.${name} with one of ${Object.keys(limits)}.`)
    limits[name] = checkLimit(name, options?.limits?.[name] ?? limits[name])
  }
  if (![undefined, 400, 422].includes(options?.validationStatus))
    throw new TypeError('Give validationStatus 400 or 422.')
  return { ...options, limits }
}
