import type { Outcome } from '../model/outcome.ts'
import type { RouteCall } from '../route/route-call.ts'
import { type Claimant, claimantOf, type KeyedRequest, repeat } from './claimant.ts'
import { keyOf } from './key.ts'
import { unavailable } from './problems.ts'

// A first run can make a check false, as it does "this email is free". So a refused request may still be a retry.

/** The codes of a check that an author wrote, in valibot, zod and ArkType. It may ask a database. */
const OWN_CHECK = /^(?:(?:raw_|partial_)?check(?:_items)?|(?:every|some)_item|raw_transform|custom|predicate)$/

/** The value has the declared types, and keeps every rule that cannot change. */
const failsOnlyOwnChecks = ({ violations = [], truncated }: Outcome): boolean =>
  !truncated && violations.every(({ code }) => OWN_CHECK.test(code))

/** What `scope` and `key` are given. To read a part that is not fit for them throws, and the refusal then stands. */
function inputDespiteFailures({ input, failures = [] }: RouteCall): object {
  const parts = { ...input }
  for (const [place, outcome] of failures) {
    function get(): unknown {
      if (failsOnlyOwnChecks(outcome) && outcome.converted !== undefined) return outcome.converted
      throw new TypeError(`The ${place} is invalid.`)
    }
    Object.defineProperty(parts, place === 'path' ? 'param' : place, { get, enumerable: true })
  }
  return parts
}

async function identify(keyed: KeyedRequest): Promise<Claimant | undefined> {
  const { context, policy } = keyed
  const input = inputDespiteFailures(context)
  const key = await (policy.keyOf?.(input, context.exchange.rest ?? []) ?? keyOf(context.request, false))
  return key === undefined ? undefined : claimantOf(keyed, key, input)
}

/** Answers a request that its schemas refuse, if it repeats one that they passed. It leaves a free key free. */
export async function repeatRefused(keyed: KeyedRequest): Promise<Response | undefined> {
  const { failures = [] } = keyed.context
  const claimant = await identify(keyed).catch(() => undefined)
  if (!claimant) return undefined
  const held = await claimant
    .newLease()
    .glance()
    .catch((cause) => {
      // A refusal would tell the client that nothing was done, which only the store knows.
      if (failures.every(([, outcome]) => failsOnlyOwnChecks(outcome))) throw unavailable(cause)
    })
  if (!held || !(await claimant.matches(held))) return undefined
  // Headers are no part of a fingerprint, and a schema may be what checks a token in one.
  const isHeaderRefused = failures.some(([place]) => place === 'header' || place === 'cookie')
  return isHeaderRefused && held.headers !== claimant.likeness.headers ? undefined : repeat(held)
}
