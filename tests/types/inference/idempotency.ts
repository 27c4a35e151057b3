import { configureRoute, route } from '@fetchsuite/adapters/hono'
import { handler, jsonBody, type RouteSpec } from '@fetchsuite/core'
import { bearer } from '@fetchsuite/core/guard'
import { type IdempotencyStore, idempotent, memoryStore } from '@fetchsuite/core/idempotency'
import { type Context, Hono } from 'hono'
import { hc } from 'hono/client'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'

type Env = { Bindings: { keys: IdempotencyStore } }

const store = memoryStore()
const guards = { user: bearer({}, (token) => ({ id: token.length })) }
const member = configureRoute<Env>().with({ guards })
const body = jsonBody(v.object({ cents: v.number() }))
const header = v.object({ 'x-tenant': v.string() })
const perUser = idempotent({ store, scope: ({ user }: { user: { id: number } }) => user.id })

const app = new Hono<Env>()
  .post(
    '/optional',
    route(
      {
        idempotency: idempotent({ store, scope: ({ user }) => user.id }),
        guards,
        body,
        responses: { 201: v.number() },
      },
      ({ user, body, reply }) => reply.created(user.id + body.cents),
    ),
  )
  .post(
    '/required',
    member(
      {
        header,
        idempotency: idempotent({
          store: (c) => c.env.keys,
          scope: ({ user, header }) => [header['x-tenant'], user.id],
          required: true,
        }),
      },
      ({ reply }) => reply.noContent(),
    ),
  )
  .post(
    '/shared',
    member({ idempotency: perUser }, ({ reply }) => reply.noContent()),
  )
  .post(
    '/annotated',
    route({ idempotency: idempotent({ store: (c: Context<Env>) => c.env.keys, scope: 'all' }) }, ({ reply }) =>
      reply.ok(1),
    ),
  )

// @ts-expect-error: this route has no guard that gives a user
route({ idempotency: perUser }, ({ reply }) => reply.noContent())
// @ts-expect-error: a user has no name
member({ idempotency: idempotent({ store, scope: ({ user }) => user.name }) }, ({ reply }) => reply.noContent())
// @ts-expect-error: an object is no scope
member({ idempotency: idempotent({ store, scope: ({ user }) => user }) }, ({ reply }) => reply.noContent())
// @ts-expect-error: scope has no default
idempotent({ store })

handler(
  { guards, idempotency: idempotent({ store: (env: Env['Bindings']) => env.keys, scope: ({ user }) => user.id }) },
  ({ user, reply }, _env: Env['Bindings']) => reply.ok(user.id),
)

// What tells `scope` its types asks nothing of a spec whose members are not known.
declare const anySpec: RouteSpec
route(anySpec, () => new Response())
handler(anySpec, () => new Response())

const client = hc<typeof app>('/')
await client.shared.$post()
await client.optional.$post({ json: { cents: 1 }, header: { 'idempotency-key': 'k' } })
await client.required.$post({ header: { 'x-tenant': 't', 'Idempotency-Key': 'k' } })
// @ts-expect-error: the key is required
await client.required.$post({ header: { 'x-tenant': 't' } })

const response = await client.optional.$post({ json: { cents: 1 } })
expectTypeOf(response.status).toEqualTypeOf<201 | 400 | 401 | 408 | 409 | 410 | 413 | 415 | 422 | 500 | 503>()
if (response.status === 422)
  expectTypeOf((await response.json()).type).toEqualTypeOf<`${string}/errors/idempotency-key-reused`>()

const Event = jsonBody(v.object({ id: v.string() }))
const perEvent = idempotent({ store, scope: 'shop', key: ({ body }: { body: { id: string } }) => body.id })
const events = new Hono<Env>()
  .post(
    '/inline',
    member(
      { body: Event, idempotency: idempotent({ store: (c) => c.env.keys, scope: 'shop', key: ({ body }) => body.id }) },
      ({ body, reply }) => reply.ok(body.id),
    ),
  )
  .post(
    '/shared',
    route({ body: Event, idempotency: perEvent }, ({ reply }) => reply.noContent()),
  )
expectTypeOf(perEvent.keyFrom).toEqualTypeOf<'input'>()
expectTypeOf(perUser.keyFrom).toEqualTypeOf<'header'>()
expectTypeOf<(typeof perEvent.problems)[number]['status']>().toEqualTypeOf<409 | 410 | 422 | 503>()
await hc<typeof events>('/').shared.$post({ json: { id: 'a' } })

idempotent({ store, scope: 'shop', key: ({ request }) => request.headers.get('webhook-id') })
// @ts-expect-error: this route's body has no id
route({ body, idempotency: perEvent }, ({ reply }) => reply.noContent())
// @ts-expect-error: an event has no name
route({ body: Event, idempotency: idempotent({ store, scope: 'shop', key: ({ body }) => body.name }) }, ({ reply }) =>
  reply.ok(1),
)
// @ts-expect-error: there is no such option
idempotent({ store, scope: 'shop', ttl: 1 })
