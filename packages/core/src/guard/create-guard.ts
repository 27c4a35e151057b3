import type { Guard, GuardCheck, GuardOutline } from '../route/guard.ts'
import type { Settings } from '../route/options.ts'
import { type Awaitable, andThen, isThenable } from '../runtime/awaitable.ts'

const TAKEN_KEYS = ['request', 'reply', 'param', 'query', 'header', 'cookie', 'body', '__proto__']

export function checkGuard(guard: Guard, where: string): void {
  if (!guard?.steps) throw new TypeError(`Give ${where} a guard.`)
}

export function checkEntry(key: string, guard: Guard): void {
  checkGuard(guard, `guards.${key}`)
  if (TAKEN_KEYS.includes(key)) throw new TypeError(`Rename guards.${key}: the input has a member of that name.`)
}

/** Runs `attempt`, and has `recover` take whatever it throws or rejects with. It waits only if `attempt` does. */
export function orElse(attempt: () => unknown, recover: (error: unknown) => unknown): unknown {
  try {
    const value = attempt()
    return value instanceof Promise ? value.catch(recover) : value
  } catch (error) {
    return recover(error)
  }
}

/** What an author's function gave. Anything that was meant as a refusal, or is not yet an answer, must not pass. */
export function settle(result: unknown): Awaitable<unknown> {
  if (isThenable(result)) return Promise.resolve(result).then(settle)
  if (result instanceof Error) throw result
  if (result instanceof Response) throw new TypeError('To refuse a request, throw a problem from the guard.')
  return result
}

/** Keeps the outcome for the rest of the request, a refusal too: `optional` and `anyOf` go on after one. */
function once(guard: Guard, check: GuardCheck): GuardCheck {
  return (context) => {
    context.exchange.guarded ??= new Map()
    const { guarded } = context.exchange
    const known = guarded.get(guard)
    if (known) return known()
    const value = orElse(
      () => check(context),
      (error) => {
        guarded.set(guard, () => {
          throw error
        })
        throw error
      },
    )
    guarded.set(guard, () => value)
    return value
  }
}

/** The one place where guards are made. Their types are those of the caller. */
export function createGuard<TValue, TNeeds>(
  outline: GuardOutline,
  plan: (settings: Settings) => GuardCheck,
): Guard<TValue, TNeeds> {
  const below = [...Object.values(outline.spec.guards ?? {}), ...(outline.choices ?? [])]
  const guard: Guard<TValue, TNeeds> = {
    ...outline,
    readsPath: !!outline.spec.param || below.some(({ readsPath }) => readsPath),
    plan: (settings) => once(guard, plan(settings)),
    steps(key, settings) {
      checkEntry(key, guard)
      return [
        guard.plan(settings),
        ({ input }, value) => {
          ;(input as Record<string, unknown>)[key] = value
        },
      ]
    },
    followedBy: (next) => (next === guard ? guard : inTurn(guard, next)),
  }
  return guard
}

function inTurn(first: Guard, second: Guard): Guard {
  checkGuard(second, 'each key of guards')
  return createGuard({ spec: { guards: { first, second } } }, (settings) => {
    const [checkFirst, checkSecond] = [first.plan(settings), second.plan(settings)]
    return (context) => andThen(checkFirst(context), () => checkSecond(context))
  })
}
