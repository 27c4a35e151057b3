import { route } from '@fetchsuite/adapters/hono'
import { type BodyReader, bytesBody, formBody, jsonBody } from '@fetchsuite/core'
import { type IdempotencyStore, idempotent } from '@fetchsuite/core/idempotency'
import { Hono } from 'hono'
import * as v from 'valibot'

/** Finds every key free and keeps nothing, so that no database is measured. */
const store: IdempotencyStore = { claim: async () => undefined, release: async () => {} }

const User = v.object({ name: v.string(), email: v.string(), age: v.number(), active: v.boolean() })

const READERS: Record<string, BodyReader> = {
  users: jsonBody(v.array(User)),
  // Without a schema a request costs least, so these are the hardest to stay close to.
  json: jsonBody(),
  form: formBody(),
  bytes: bytesBody(),
}

const app = new Hono()
for (const [name, body] of Object.entries(READERS)) {
  const byHeader = idempotent({ store, scope: 'bench' })
  // A key from the input takes the same way through the store, but no fingerprint of the body.
  const byInput = idempotent({ store, scope: 'bench', key: () => 'event' })
  app.post(
    `/${name}`,
    route({ body, idempotency: byHeader }, ({ reply }) => reply.noContent()),
  )
  app.post(
    `/${name}/event`,
    route({ body, idempotency: byInput }, ({ reply }) => reply.noContent()),
  )
}

export default app
