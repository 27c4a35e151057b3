import { type DefineRoute, install } from '@fetchsuite/adapters/hono'
import { jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'
import * as v from 'valibot'
import { Batch, User } from './schemas.ts'

const Search = v.object({
  page: v.pipe(v.number(), v.integer(), v.minValue(1)),
  size: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100)),
  order: v.picklist(['asc', 'desc']),
  active: v.boolean(),
})

/** The app whose size is reported, made with a plain or a compiled `route`. */
export function threeRoutes(route: DefineRoute): Hono {
  const app = new Hono()
  install(app)
  app.post(
    '/users',
    route({ body: jsonBody(User) }, ({ body, reply }) => reply.created(body)),
  )
  app.get(
    '/users',
    route({ query: Search }, ({ query, reply }) => reply.ok(query)),
  )
  app.post(
    '/users/batch',
    route({ body: jsonBody(Batch) }, ({ body, reply }) => reply.ok({ count: body.users.length })),
  )
  return app
}
