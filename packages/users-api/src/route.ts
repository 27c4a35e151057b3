import { configureRoute } from '@fetchsuite/adapters/hono'
import { jsonLogger } from './json-logger.ts'
import type { UserService } from './users/service.ts'

/** What a host gives the app, as `c.env`. */
export interface Bindings {
  users: UserService
  /** The bearer token that `/users` asks for. Without one, anybody may call it. */
  apiToken?: string | undefined
}

export type Env = { Bindings: Bindings }

/**
 * The options that the routes, `install` and each host's adapter share.
 *
 * @example
 * await serve(app, { ...options, port: 8787 })
 */
export const options = { logger: jsonLogger }

/** fetchsuite's `route`, with this API's options and bindings. */
export const route = configureRoute<Env>(options)
