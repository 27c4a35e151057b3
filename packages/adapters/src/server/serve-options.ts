import type { HostOptions } from '../host/app.ts'

/**
 * The options of `serve`, which are the same on Node, Bun and Deno.
 *
 * @example
 * await serve(app, { hostname: '0.0.0.0', port: Number(process.env.PORT), shutdownTimeoutMs: 25_000 })
 */
export interface ServeOptions<TEnv = unknown> extends HostOptions {
  /** The port to listen on; 0 takes a free one. The default is 8787. */
  port?: number | undefined
  /** The address to listen on. The default is 127.0.0.1; in a container, use 0.0.0.0. */
  hostname?: string | undefined
  /** The app's second argument, `c.env` in Hono. The default is an empty object. */
  env?: TEnv | undefined
  /** How long running requests and `waitUntil` work get to finish when the server closes. The default is 10,000. */
  shutdownTimeoutMs?: number | undefined
  /** Runs once when that work is over or out of time. Close the database here. */
  onClose?: (() => unknown) | undefined
  /** Whether SIGTERM and SIGINT close the server and end the process. The default is true. */
  handleSignals?: boolean | undefined
}

/**
 * A server that is listening.
 *
 * @example
 * const server = await serve(app, { port: 0 })
 * await fetch(`${server.url}/users`)
 * await server.close()
 */
export interface Server {
  /** Where it can be reached, with no slash at the end: `http://127.0.0.1:8787`. */
  readonly url: string
  /** Stops accepting, lets running work finish up to the deadline, and runs `onClose`. It can be called again. */
  close(): Promise<void>
}

/** What a runtime needs to know to listen. */
export interface ListenSettings {
  port: number
  hostname: string
  /** The `limits.bodyTimeoutMs` of the options, or 0. A runtime's own timeouts must be longer. */
  bodyTimeoutMs: number
}

/** Fills in the defaults, and refuses the values that each runtime would misread in its own way. */
export function settingsOf(options: ServeOptions): ListenSettings & { shutdownTimeoutMs: number } {
  const { port = 8787, hostname = '127.0.0.1', shutdownTimeoutMs = 10_000 } = options
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new RangeError('Set port to an integer from 0 to 65535. Convert text with Number().')
  }
  if (typeof hostname !== 'string' || hostname === '') {
    throw new TypeError('Set hostname to a name or an address, such as 127.0.0.1 or 0.0.0.0.')
  }
  if (typeof shutdownTimeoutMs !== 'number' || !(shutdownTimeoutMs >= 0)) {
    throw new RangeError('Set shutdownTimeoutMs to a number of milliseconds, 0 or more.')
  }
  // Node takes no `Infinity` for a timeout.
  const bodyTimeoutMs = Math.min(options.limits?.bodyTimeoutMs ?? 0, 2 ** 30)
  return { port, hostname, shutdownTimeoutMs, bodyTimeoutMs }
}
