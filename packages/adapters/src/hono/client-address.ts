import type { Context } from 'hono'

/**
 * Gives the client's IP address in a Hono handler or middleware, on any adapter. Forwarding headers count only with
 * the adapter's `trustProxy`. It is `undefined` when no adapter runs the app, as under `app.request()` in a test.
 * A handler with no framework reads the same value from its third argument, as `ctx.clientAddress`.
 *
 * @example
 * app.get('/whoami', (c) => c.json({ address: clientAddress(c) }))
 */
export function clientAddress(c: Pick<Context, 'executionCtx'>): string | undefined {
  let ctx: object
  try {
    ctx = c.executionCtx
  } catch {
    // Hono's getter throws when the app was called without a context.
    return undefined
  }
  return 'clientAddress' in ctx && typeof ctx.clientAddress === 'string' ? ctx.clientAddress : undefined
}
