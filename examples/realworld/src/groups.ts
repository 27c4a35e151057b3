import { configureRoute } from '@fetchsuite/adapters/hono'
import type { Options } from '@fetchsuite/core'
import type { Env } from './bindings.ts'
import { mapError, realWorldErrors } from './errors.ts'
import { maybeSignedIn, signedIn } from './guards.ts'

/** What the routes, `install` and the server share. */
export const options = {
  envelope: 'none',
  validationStatus: 422,
  errorFormat: realWorldErrors,
  mapError,
} satisfies Options

export const anybody = configureRoute<Env>().with(options)

/** For what anybody may read, but looks different to somebody who follows or favors. */
export const reader = anybody.with({ guards: { user: maybeSignedIn } })

export const member = anybody.with({ guards: { user: signedIn } })
