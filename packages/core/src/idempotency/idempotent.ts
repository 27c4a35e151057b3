import { bodySource } from '../input/body-source.ts'
import { isExtending } from '../input/extending-reader.ts'
import { ALL_SOURCES } from '../input/sources.ts'
import { isSchema } from '../model/schema.ts'
import { partsOf, type Responses } from '../reply/declaration.ts'
import { fail } from '../route/failure.ts'
import { guardSteps } from '../route/guard.ts'
import type { IdempotencyFor, KeyedSpec, RouteIdempotency } from '../route/idempotency.ts'
import type { Settings } from '../route/options.ts'
import { planSteps, type Step } from '../route/plan.ts'
import type { RouteCall } from '../route/route-call.ts'
import { sourceSteps } from '../route/source-steps.ts'
import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import { keyOf } from './key.ts'
import { type IdempotencyOptions, type Policy, toPolicy } from './policy.ts'
import { KINDS } from './problems.ts'
import { type KeyedRequest, runOnce } from './run-once.ts'
import { keepingBodies, NO_BODY, type SentBody } from './sent-body.ts'

type KeyFrom = RouteIdempotency['keyFrom']
type KeyFromOf<TGiven> = 'key' extends TGiven ? 'input' : 'header'

/** Only a header can be refused as no key. */
type Kind<TKeyFrom> = (typeof KINDS)[
  | Exclude<keyof typeof KINDS, 'invalid'>
  | (TKeyFrom extends 'header' ? 'invalid' : never)]

/**
 * What `idempotent` returns. `TInput` is what its `scope` and `key` need of a route, and `TRest` are the host's arguments.
 *
 * @example
 * const perUser: Idempotency<false, { user: User }> = idempotent({ store, scope: ({ user }) => user.id })
 */
export interface Idempotency<
  TRequired extends boolean = boolean,
  TInput = unknown,
  TRest extends unknown[] = unknown[],
  TKeyFrom extends KeyFrom = KeyFrom,
> extends RouteIdempotency,
    IdempotencyFor<TInput, TRest> {
  readonly required: TRequired
  readonly keyFrom: TKeyFrom
  readonly problems: readonly Kind<TKeyFrom>[]
}

function isStreamed(declared: Responses[number]): boolean {
  const { body } = partsOf(declared)
  return !!body && !isSchema(body) && (body.kind === 'stream' || body.kind === 'download')
}

/** A request has to be whole before it can be compared, and an answer before it can be stored. */
function checkNoStream({ body = [], responses = {} }: KeyedSpec): void {
  if ([body].flat().some(isExtending) || Object.values(responses).some(isStreamed))
    throw new TypeError('Remove idempotency from a route that streams, by streamBody, ndjson, sse or download.')
}

/** A route's plan in two halves. They stand side by side, so that what one throws on to Hono passes no other `fail`. */
function planKeyedRoute(
  policy: Policy,
  spec: KeyedSpec,
  settings: Settings,
  answering: Step<RouteCall>[],
): (context: RouteCall) => Awaitable<Response> {
  checkNoStream(spec)
  const bodies = new WeakMap<Request, SentBody>()
  const makers = ALL_SOURCES.map((make) => (make === bodySource ? keepingBodies(make, bodies) : make))

  function findKey(context: RouteCall): Awaitable<KeyedRequest | undefined> {
    const { request, exchange, failures } = context
    if (failures) return undefined
    const operation = [request.method, spec.path ?? exchange.pattern?.(), settings.op]
    return andThen(policy.keyOf?.(context.input, exchange.rest ?? []) ?? keyOf(request, policy.required), (key) =>
      key === undefined ? undefined : { context, key, operation, body: policy.keyOf ? NO_BODY : bodies.get(request) },
    )
  }

  const reading = [...guardSteps(spec, settings), ...sourceSteps(makers, spec, settings), findKey]
  const read = planSteps<RouteCall, KeyedRequest | Response | undefined>(reading, fail)
  const respond = planSteps<RouteCall, Response>(answering, fail)

  return (context) =>
    andThen(read(context), (found) => {
      if (!found) return respond(context)
      return 'key' in found ? runOnce(found, policy, respond) : found
    })
}

/**
 * Makes a route safe to retry: its handler runs once for each `Idempotency-Key`, and a repeat gets the stored answer.
 * With `key`, it runs once for each event of a webhook.
 *
 * @example
 * const idempotency = idempotent({ store, scope: ({ user }: { user: User }) => user.id })
 * app.post('/payments', route({ guards: { user: signedIn }, body: jsonBody(Payment), idempotency }, pay))
 * @example
 * route({ body: jsonBody(Event, { verify }), idempotency: idempotent({ store, scope: 'stripe', key: ({ body }) => body.id }) }, take)
 */
export function idempotent<
  TInput = { request: Request },
  TRest extends unknown[] = unknown[],
  const TRequired extends boolean = false,
  TGiven extends keyof IdempotencyOptions = never,
>(
  options: IdempotencyOptions<TInput, TRest> & { required?: TRequired } & { [TName in TGiven]?: unknown },
): Idempotency<NoInfer<TRequired>, TInput, TRest, KeyFromOf<TGiven>> {
  // The route's types see to it that `scope` and `store` are called with what they ask for.
  const policy = toPolicy(options as IdempotencyOptions)
  const plan = (spec: KeyedSpec, settings: Settings, answering: Step<RouteCall>[]): ReturnType<RouteIdempotency> =>
    planKeyedRoute(policy, spec, settings, answering)
  const problems = Object.values(KINDS).filter((kind) => !policy.keyOf || kind !== KINDS.invalid)
  // The types of these follow from the same options as their values do.
  const required = policy.required as TRequired
  const keyFrom = (policy.keyOf ? 'input' : 'header') as KeyFromOf<TGiven>
  return Object.assign(plan, { required, keyFrom, problems: problems as Kind<KeyFromOf<TGiven>>[] })
}
