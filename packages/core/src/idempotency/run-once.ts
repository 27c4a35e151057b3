import { toJson } from '../http/json.ts'
import { fail, finish } from '../route/failure.ts'
import { logFailure } from '../route/log.ts'
import type { RouteCall } from '../route/route-call.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import { answerOf, replayOf } from './answer.ts'
import { sha256 } from './digest.ts'
import { fingerprintOf } from './fingerprint.ts'
import { type KeyRecord, Lease, type Terms } from './lease.ts'
import type { Policy } from './policy.ts'
import { KINDS, problemOf } from './problems.ts'
import { type SentBody, undeclaredBody } from './sent-body.ts'

/** A request that has a key, and has passed its guards and validation. */
export interface KeyedRequest {
  context: RouteCall
  key: string
  /** What tells its route from the others, in every process and every release. */
  operation: (string | undefined)[]
  /** Absent if the route declares none. */
  body: SentBody | undefined
}

/** Runs the handler, and makes a response of whatever it returns or throws, unless that is for the framework. */
export type Respond = (context: RouteCall) => Awaitable<Response>

const RETRY_SOON = { 'retry-after': '1' }

/** Stands for a handler that threw after its client had left. Like a 5xx, it says nothing of what was done. */
const CLIENT_LEFT = 499

async function termsOf({ context, key, operation, body }: KeyedRequest, policy: Policy): Promise<Terms> {
  const { exchange, request, settings, input } = context
  const { rest = [] } = exchange
  const scope = await policy.scopeOf(input, rest)
  // A credential in the query says who asks, which is for `scope`, and not what is asked.
  const url = exchange.shownUrl ?? request.url
  const sent = body ?? (await undeclaredBody(exchange, settings.limits))
  return {
    id: await sha256(toJson([scope, operation, key])),
    fingerprint: await fingerprintOf(url, sent, settings.limits, [key, await policy.secretOf(rest)]),
    leaseMs: policy.leaseMs,
    ttlMs: policy.ttlMs,
  }
}

/** Gives the lease on a key that was free, or else the record of the request that came first. */
async function take(context: RouteCall, terms: Terms, policy: Policy): Promise<Lease | KeyRecord> {
  try {
    const lease = new Lease(await policy.storeOf(context.exchange.rest ?? []), terms, {
      waitUntil: (work) => context.waitUntil(work),
      report: (error, message) => logFailure(error, message, context.settings.logger),
    })
    return (await lease.take()) ?? lease
  } catch (cause) {
    throw problemOf(KINDS.unavailable, 'This request was not carried out.', { headers: RETRY_SOON, cause })
  }
}

function repeat({ fingerprint, answer }: KeyRecord, terms: Terms): Response {
  if (fingerprint !== terms.fingerprint)
    throw problemOf(KINDS.reused, 'The key was first sent with another path, query or body.')
  if (!answer) throw problemOf(KINDS.running, 'Try again with the same key.', { headers: RETRY_SOON })
  if (answer.body !== undefined) return replayOf(answer)
  throw problemOf(KINDS.notKept, `The first request was answered with ${answer.status}.`, { headers: answer.headers })
}

/** Gives the lease to run under, or the answer to a request that is not to run. */
async function admit(keyed: KeyedRequest, policy: Policy): Promise<Lease | Response> {
  const { context } = keyed
  try {
    const terms = await termsOf(keyed, policy)
    const taken = await take(context, terms, policy)
    return taken instanceof Lease ? taken : finish(context, repeat(taken, terms), true)
  } catch (error) {
    return fail(context, error)
  }
}

async function respondUnder(lease: Lease, context: RouteCall, policy: Policy, respond: Respond): Promise<Response> {
  const earlier = new Headers(context.exchange.pendingHeaders?.())
  let response: Response | undefined
  try {
    response = await respond(context)
    return response
  } finally {
    // The client gets its answer only now, so that a retry which follows it at once finds the key settled.
    if (response && response.status < CLIENT_LEFT) await lease.keep(await answerOf(response, earlier, policy.maxBytes))
    else await lease.release()
  }
}

/** Responds to the first request with a key, and answers each later one from the store. */
export function runOnce(keyed: KeyedRequest, policy: Policy, respond: Respond): Promise<Response> {
  const { context } = keyed
  const responding = admit(keyed, policy).then((admitted) =>
    admitted instanceof Lease ? respondUnder(admitted, context, policy, respond) : admitted,
  )
  // Workers ends a request whose client has left, which is the very one that will be retried.
  context.waitUntil(responding.catch(() => {}))
  return responding
}
