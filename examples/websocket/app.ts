import { install, route } from '@fetchsuite/adapters/hono'
import { Hono } from 'hono'
import * as v from 'valibot'

/** The routes that both servers have beside their WebSocket. They need no adapter. */
export const app = new Hono()
install(app)
app.get(
  '/rooms/:id',
  route({ param: v.object({ id: v.number() }) }, ({ param, reply }) => reply.ok(param)),
)
