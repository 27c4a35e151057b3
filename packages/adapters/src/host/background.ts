import type { Logger } from '@fetchsuite/core'
import { logFailure } from '@fetchsuite/core/adapter'

/** Follows a promise given to `waitUntil`, logging its rejection instead of passing it on. */
export function inBackground(promise: Promise<unknown>, logger: Logger | undefined): Promise<unknown> {
  return Promise.resolve(promise).catch((error: unknown) => logFailure(error, 'waitUntil work failed', logger))
}
