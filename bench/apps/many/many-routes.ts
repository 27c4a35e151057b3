import type { DefineRoute } from '@fetchsuite/adapters/hono'
import { jsonBody } from '@fetchsuite/core'
import type { Hono } from 'hono'
import * as v from 'valibot'
import { threeRoutes } from '../three-routes.ts'
import { INDEXES, pathOf, thing } from './things.ts'

/** An app of 200 routes. Each of those added has a path, a body and a response schema. */
export function manyRoutes(route: DefineRoute): Hono {
  const app = threeRoutes(route)
  for (const index of INDEXES) {
    const spec = {
      param: v.object({ [`id${index}`]: v.number() }),
      body: jsonBody(thing(index)),
      responses: { 200: thing(index) },
    }
    app.put(
      pathOf(index),
      route(spec, ({ body, reply }) => reply.ok(body)),
    )
  }
  return app
}
