import process from 'node:process'
// On Deno 2.5 the global one gives a number, which has no `unref`.
import { setTimeout } from 'node:timers'
import type { Logger } from '@fetchsuite/core'
import { logFailure } from '@fetchsuite/core/adapter'
import { resolvesWithin } from '../host/deadline.ts'

const SIGNALS = ['SIGTERM', 'SIGINT'] as const
/** How long `onClose` may take after the drain has used up its own deadline. */
const CLEAN_UP_MS = 5_000
/** How long a process that a timer or a pool keeps alive gets to flush its logs. */
const LINGER_MS = 500

/**
 * Runs `close` on SIGTERM or SIGINT, and then sees to it that the process ends. Returns a function that stops listening.
 * A repeated signal changes nothing, because package managers pass on a Ctrl-C that the terminal has already delivered.
 */
export function closeOnSignal(close: () => Promise<void>, drainMs: number, logger: Logger | undefined): () => void {
  let signalled = false

  const onSignal = async (): Promise<void> => {
    if (signalled) return
    signalled = true
    try {
      if (!(await resolvesWithin(drainMs + CLEAN_UP_MS, close()))) throw new Error('onClose did not finish in time.')
    } catch (error) {
      logFailure(error, 'shutdown failed', logger)
      process.exitCode = 1
    }
    stopListening()
    // Another listener is a second server or the app's own shutdown code, which may still be at work.
    const shared = SIGNALS.some((signal) => process.listenerCount(signal) > 0)
    setTimeout(() => process.exit(), shared ? Math.min(drainMs + CLEAN_UP_MS, 2 ** 31 - 1) : LINGER_MS).unref()
  }
  const stopListening = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal)
  }

  for (const signal of SIGNALS) process.on(signal, onSignal)
  return stopListening
}
