import type { Options } from '@fetchsuite/core'

/** Tells an app's author of a slip, by the logger or else the console. */
export function warn(logger: Options['logger'], advice: string): void {
  try {
    if (logger) logger.warn({}, advice)
    else console.warn(advice)
  } catch {
    // Nothing may be there to catch what a logger throws, and the process would end.
    console.warn(advice)
  }
}
