import type { Awaitable } from '../awaitable.ts'
import { Arrival } from '../read/arrival.ts'
import type { RequestContext } from './exchange.ts'

/** One step of a plan. Its `value` is what the step before it gave, once that has settled. */
export type Step = (context: RequestContext, value: never) => unknown

/**
 * Returns the function that takes a request through a route's steps, and gives what the last one gives. It waits only
 * where a step has to, and hands whatever is thrown to `recover`.
 */
export function compilePlan<TResult>(
  steps: Step[],
  recover: (context: RequestContext, error: unknown) => Awaitable<TResult>,
): (context: RequestContext) => Awaitable<TResult> {
  function run(context: RequestContext, index = 0, value?: unknown): Awaitable<TResult> {
    try {
      while (index < steps.length) {
        value = (steps[index++] as Step)(context, value as never)
        if (value instanceof Promise || value instanceof Arrival) return resume(context, index, value)
      }
      return value as TResult
    } catch (error) {
      return recover(context, error)
    }
  }

  const resume = (context: RequestContext, index: number, waiting: Pick<Arrival, 'then'>): Promise<TResult> =>
    waiting.then(
      (value) => run(context, index, value),
      (error) => recover(context, error),
    )

  return run
}
