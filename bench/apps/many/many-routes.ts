import type { DefineRoute } from '@fetchsuite/adapters/hono'
import { jsonBody } from '@fetchsuite/core'
import type { Hono } from 'hono'
import * as v from 'valibot'
import { threeRoutes } from '../three-routes.ts'

/** An app of 200 routes. Each of those added has three schemas of its own, so that no compiled code is shared. */
export function manyRoutes(route: DefineRoute): Hono {
  const app = threeRoutes(route)
  for (let index = 3; index < 200; index++) {
    const entries = (): v.ObjectEntries => ({
      [`name${index}`]: v.pipe(v.string(), v.minLength(1), v.maxLength(100)),
      email: v.pipe(v.string(), v.email()),
      age: v.optional(v.pipe(v.number(), v.integer())),
      role: v.picklist(['admin', 'user']),
      address: v.object({ [`city${index}`]: v.string(), zip: v.string() }),
    })
    const spec = {
      param: v.object({ [`id${index}`]: v.number() }),
      body: jsonBody(v.object(entries())),
      responses: { 200: v.object(entries()) },
    }
    app.put(
      `/things${index}/:id${index}`,
      route(spec, ({ body, reply }) => reply.ok(body)),
    )
  }
  return app
}
