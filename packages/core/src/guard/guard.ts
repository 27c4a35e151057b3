import { HEAD_SOURCES } from '../input/sources.ts'
import { validationProblem } from '../problem/invalid.ts'
import type { RequestContext } from '../route/exchange.ts'
import { type Guard, type GuardSpec, type GuardsOf, type GuardValue, guardSteps, type NeedsOf } from '../route/guard.ts'
import { planSteps } from '../route/plan.ts'
import { sourceSteps } from '../route/source-steps.ts'
import type { Exact, ValueOf } from '../route/spec.ts'
import { checkEntry, createGuard, settle } from './create-guard.ts'

const MEMBERS = ['param', 'query', 'header', 'cookie', 'guards', 'problems', 'security']

type Part = 'param' | 'query' | 'header' | 'cookie'

type GuardInput<TSpec, TGuards = GuardsOf<TSpec>> = TSpec extends unknown
  ? {
      [TKey in (keyof TSpec & Part) | keyof TGuards | 'request']: TKey extends keyof TGuards
        ? GuardValue<TGuards[TKey]>
        : TKey extends keyof TSpec
          ? ValueOf<TSpec[TKey]>
          : Request
    }
  : never

type Needs<TSpec> = TSpec extends unknown
  ? { [TKey in Exclude<keyof TSpec, 'guards'>]: TSpec[TKey] } | NeedsOf<TSpec>
  : never

function rethrow(_context: RequestContext, error: unknown): never {
  throw error
}

/**
 * Makes a guard. `run` gets what the spec declares, and then what the handler gets: `c`, or the other arguments of a
 * `handler`. It returns a value for the handler, or throws a problem to refuse the request.
 *
 * @example
 * const ownNote = guard(
 *   { guards: { user: signedIn }, param: v.object({ id: v.number() }), problems: [NoteNotFound] },
 *   async ({ user, param }, c: Context<Env>) => {
 *     const note = await c.env.notes.find(param.id, user.id)
 *     if (!note) throw NoteNotFound()
 *     return note
 *   },
 * )
 */
export function guard<const TSpec extends GuardSpec, TResult, TRest extends unknown[]>(
  spec: Exact<TSpec, GuardSpec>,
  run: (input: GuardInput<TSpec>, ...rest: TRest) => TResult,
): Guard<Awaited<TResult>, Needs<TSpec>> {
  const unknown = Object.keys(spec).find((name) => !MEMBERS.includes(name))
  if (unknown) throw new TypeError(`Remove ${unknown} from the guard, which takes ${MEMBERS.join(', ')}.`)
  if (typeof run !== 'function') throw new TypeError('Give guard a spec and a function.')
  for (const [key, needed] of Object.entries(spec.guards ?? {})) checkEntry(key, needed)

  function call({ failures, input, exchange }: RequestContext): unknown {
    if (failures) throw validationProblem(failures)
    // The steps before have filled the input from this same spec.
    return settle(run(input as GuardInput<TSpec>, ...((exchange.rest ?? []) as TRest)))
  }

  return createGuard({ spec }, (settings) => {
    const steps = [...guardSteps(spec, settings), ...sourceSteps(HEAD_SOURCES, spec, settings), call]
    const check = planSteps<RequestContext, unknown>(steps, rethrow)
    return ({ exchange }) => check({ exchange, settings, input: { request: exchange.request } })
  })
}
