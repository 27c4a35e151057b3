import { configureRoute, route } from '@fetchsuite/adapters/hono'
import { ok } from '@fetchsuite/core'
import { type Context, Hono } from 'hono'
import { hc, type InferResponseType } from 'hono/client'
import { cors } from 'hono/cors'
import { expectTypeOf } from 'vitest'
import { Id } from './schemas.ts'

type Env = { Bindings: { KEY: string }; Variables: { user: number } }

const typed = configureRoute<Env>({ limits: { maxBytes: 1 } })
const apart = typed({}, (_input, c) => ok(expectTypeOf(c.env.KEY).toBeString()))
new Hono<Env>()
  .get('/apart', apart)
  .get(
    '/alone',
    typed({}, (_input, c) => ok(expectTypeOf(c.get('user')).toBeNumber())),
  )
  .get(
    '/after',
    cors(),
    typed({}, (_input, c) => ok(expectTypeOf(c.env).toEqualTypeOf<{ KEY: string }>())),
  )
  .get(
    '/annotated',
    route({}, (_input, c: Context<Env>) => ok(c.env.KEY)),
  )
  .get(
    '/plain',
    route({}, (_input, c) => c.text('')),
  )

// The client follows the defaults, whether or not an Env is named, and a route's own options win.
const bare = configureRoute<Env>({ envelope: 'none', validationStatus: 422 })
const status = configureRoute({ envelope: 'status' })
const strict = configureRoute<Env>({ validationStatus: 422 })
const spec = { query: Id, responses: { 200: Id } }
const app = new Hono<Env>()
  .get(
    '/bare',
    bare(spec, ({ query, reply }) => reply.ok(query)),
  )
  .get(
    '/status',
    status(spec, ({ query, reply }) => reply.ok(query)),
  )
  .get(
    '/strict',
    strict(spec, ({ query, reply }) => reply.ok(query)),
  )
  .get(
    '/own',
    bare({ query: Id, envelope: 'data', validationStatus: 400 }, ({ query, reply }) => reply.ok(query)),
  )
const client = hc<typeof app>('/')

expectTypeOf<InferResponseType<typeof client.bare.$get, 200>>().toEqualTypeOf<{ id: number }>()
expectTypeOf<InferResponseType<typeof client.bare.$get, 422>['errors'][0]['pointer']>().toBeString()
expectTypeOf<InferResponseType<typeof client.status.$get, 200>['status']>().toEqualTypeOf<'OK'>()
expectTypeOf<InferResponseType<typeof client.strict.$get, 200>['data']>().toEqualTypeOf<{ id: number }>()
expectTypeOf((await client.strict.$get({ query: { id: 1 } })).status).toEqualTypeOf<200 | 400 | 422 | 500>()
expectTypeOf<InferResponseType<typeof client.own.$get, 200>['data']>().toEqualTypeOf<{ id: number }>()
expectTypeOf((await client.own.$get({ query: { id: 1 } })).status).toEqualTypeOf<200 | 400 | 500>()
