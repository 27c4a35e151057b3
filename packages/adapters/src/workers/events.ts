import type { WorkerContext } from './context.ts'

/** What Workers calls beside `fetch`. They are listed, because any other method of an export can be called by RPC. */
const EVENTS = ['scheduled', 'queue', 'email', 'tail', 'tailStream', 'trace', 'connect', 'test'] as const

/** The name of a handler other than `fetch`. */
export type EventName = (typeof EVENTS)[number]

/** Taken from a method, so that a handler may name Cloudflare's own types for its event and `ctx`. */
type EventHandler<TEnv> = { handle(event: unknown, env: TEnv, ctx: WorkerContext): unknown }['handle']

/** The handlers that an app may have beside `fetch`. */
export type EventHandlers<TEnv> = { [TName in EventName]?: EventHandler<TEnv> }

/** An app's other handlers. What they throw is left to Workers, which retries a batch or fails a cron run by it. */
export function eventHandlersOf<TEnv>(app: EventHandlers<TEnv>): EventHandlers<TEnv> {
  const handlers: EventHandlers<TEnv> = {}
  for (const name of EVENTS) if (typeof app[name] === 'function') handlers[name] = app[name].bind(app)
  return handlers
}
