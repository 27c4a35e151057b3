import type { InputSpec } from '../input/input-spec.ts'
import type { ProblemKind } from '../problem/define-problem.ts'
import type { Responses } from '../reply/declaration.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import type { AccessSpec } from './guard.ts'
import type { Settings } from './options.ts'
import type { Step } from './plan.ts'
import type { RouteCall } from './route-call.ts'

/** What idempotency reads of its route's spec. */
export interface KeyedSpec extends InputSpec, AccessSpec {
  path?: string
  responses?: Responses
}

/** A spec's `idempotency`, which `idempotent` of `@fetchsuite/core/idempotency` makes. */
export interface RouteIdempotency {
  /**
   * @internal Plans the route, with the steps that call its handler and send the answer. The code hangs on this value,
   * so that an app without it does not bundle any.
   */
  (spec: KeyedSpec, settings: Settings, answering: Step<RouteCall>[]): (context: RouteCall) => Awaitable<Response>
  readonly required: boolean
  /** Whether the key is the `Idempotency-Key` header, or what the option `key` finds in the input. */
  readonly keyFrom: 'header' | 'input'
  /** The problems that it adds to the route, for OpenAPI and the typed client. */
  readonly problems: readonly ProblemKind[]
}

/**
 * Gives `scope`, `key` and `store` the types of their arguments. TypeScript checks a generic call that returns a function only
 * after the members beside it, which is how `idempotent(…)` can know of the guards in the same spec.
 */
export interface IdempotencyFor<TInput, TRest extends unknown[]> {
  readonly required: boolean
  /** Only carries types: there is no such member at run time. `host` suggests types, and demands none, as in a guard. */
  readonly '~types'?: { scope: (input: TInput) => void; host: TRest | unknown[] }
}

/** Each of these asks the client to send its request again. */
const TRY_AGAIN = [408, 425, 428, 429]

/** Whether an answer is kept for retries. A 5xx says nothing of what was done, and nor does the 499 of a client that left. */
export const isKept = (status: number): boolean => status < 499 && !TRY_AGAIN.includes(status)
