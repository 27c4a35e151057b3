import type { Logger } from '@fetchsuite/core'
import type { HostContext } from '../host/app.ts'
import { inBackground } from '../host/background.ts'

/** The part of Workers' `ctx` in use here. */
export type WorkerContext = Pick<HostContext, 'waitUntil'>

/**
 * Gives Workers' `ctx` a `clientAddress`, and a `waitUntil` that logs a rejection. A proxy keeps `props`, `exports` and
 * whatever else the ctx holds, and costs less than adding to a native object.
 */
export function hostContext(
  ctx: WorkerContext,
  addressOf: () => string | undefined,
  logger: Logger | undefined,
): HostContext {
  // An error tracker replaces `ctx.waitUntil` with a function that calls ours, so ours must not look it up again.
  const given = ctx.waitUntil
  const waitUntil = (work: Promise<unknown>): void => given.call(ctx, inBackground(work, logger))

  return new Proxy(ctx as HostContext, {
    has: (target, key) => key === 'clientAddress' || key in target,
    get(target, key) {
      if (key === 'clientAddress') return addressOf()
      const member = Reflect.get(target, key)
      if (key === 'waitUntil' && member === given) return waitUntil
      return typeof member === 'function' ? member.bind(target) : member
    },
  })
}
