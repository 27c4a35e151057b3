import type { Compiler } from '../libraries/compiler.ts'
import type { ErrorFormat } from '../problem/error-format.ts'
import type { Issue } from '../problem/field-error.ts'
import type { Problem } from '../problem/problem.ts'
import { type Limits, withDefaultLimits } from '../read/limits.ts'
import type { Envelope } from '../reply/answer.ts'
import type { Logger } from '../runtime/logger.ts'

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
  /** Gets whatever is thrown and is no `Problem` yet, and may turn it into one. Return `undefined` to leave it. */
  mapError?: (error: unknown, request: Request) => Problem | undefined
  /** Made by `errorFormat`. It replaces the body of every failure. */
  errorFormat?: ErrorFormat
  /** `compile` from `@fetchsuite/core/compile`. It changes how fast a route is, and nothing else. */
  compile?: Compiler
  /** With `'log'`, data of the declared types that breaks a rule such as `email` is sent and logged. Default `'strict'`. */
  checkResponses?: 'strict' | 'log'
  /** Is called once for each answer, and then with what the handler gets. What it throws is logged. */
  observe?(event: Observation, ...rest: never[]): unknown
}

/** What `observe` is told of one answer. */
export interface Observation {
  request: Request
  /** The route's pattern, such as `/users/:id`. */
  route: string | undefined
  op: string | undefined
  status: number
  durationMs: number
  problemType: string | undefined
  /** What was thrown, for a 5xx. */
  error: unknown
}

/** A route's options, with every limit filled in. */
export interface Settings extends Options {
  op?: string
  limits: Required<Limits>
}

export function toSettings(options?: Options): Settings {
  if (![undefined, 400, 422].includes(options?.validationStatus))
    throw new TypeError('Give validationStatus 400 or 422.')
  return { ...options, limits: withDefaultLimits(options?.limits) }
}
