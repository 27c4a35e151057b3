import { route } from '@fetchsuite/adapters/hono'
import { formBody, handler, jsonBody } from '@fetchsuite/core'
import { githubWebhook, slackWebhook, standardWebhook, stripeWebhook } from '@fetchsuite/core/webhook'
import type { Context } from 'hono'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'

type Bindings = { SECRET: string; OLD: string }
declare const fromEnvironment: string | undefined

const Event = v.object({ id: v.string() })
const fromContext = stripeWebhook({ secret: (c: Context<{ Bindings: Bindings }>) => c.env.SECRET })
const fromHost = standardWebhook({ secret: async (env: Bindings) => [env.SECRET, env.OLD], toleranceMs: 1000 })

route({ body: jsonBody(Event, { verify: fromContext }) }, ({ body, reply }) => {
  expectTypeOf(body).toEqualTypeOf<{ id: string }>()
  return reply.noContent()
})
handler({ body: jsonBody(Event, { verify: fromHost }) }, ({ reply }) => reply.noContent())
formBody(Event, { verify: slackWebhook({ secret: fromEnvironment }) })

// @ts-expect-error It has a secret.
githubWebhook({})
// @ts-expect-error The function gives the secret.
githubWebhook({ secret: () => true })
// @ts-expect-error A verifier is called with its options.
jsonBody(Event, { verify: githubWebhook })
