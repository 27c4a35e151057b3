import { type Problem, problem } from '@fetchsuite/core'

/** Lambda's 6 MB, which counts the whole result as JSON. Past it, the client gets the gateway's own bare 502. */
export const MAX_RESULT_BYTES = 6 * 2 ** 20

/** Left of the function's time for handing over the result. */
const RETURN_MARGIN_MS = 200

/** The part of Lambda's context in use here. */
export interface LambdaContext {
  getRemainingTimeInMillis?(): number
}

/** Gives a function that tells how many milliseconds an invocation may still wait. */
export function countdown(context: LambdaContext | undefined): () => number {
  const end = performance.now() + (context?.getRemainingTimeInMillis?.() ?? Number.POSITIVE_INFINITY) - RETURN_MARGIN_MS
  return () => Math.max(end - performance.now(), 0)
}

/** The answer in place of a response that Lambda would refuse. */
export function tooLarge(): Problem {
  return problem(500, { detail: 'The response is larger than the 6 MB that AWS Lambda can return.' })
}

/** The answer in place of a response that was not whole at the deadline. */
export function outOfTime(): Problem {
  return problem(504, { detail: "The response was not complete before the function's time was up." })
}
