import type { MiddlewareHandler } from 'hono'
import * as v from 'valibot'

export interface Env {
  Variables: { team: string }
}

export const Members = v.array(
  v.object({
    id: v.number(),
    name: v.string(),
    email: v.string(),
    age: v.number(),
    role: v.picklist(['admin', 'user']),
    active: v.boolean(),
    createdAt: v.string(),
    address: v.object({ city: v.string(), zip: v.string() }),
  }),
)

export const findTeam: MiddlewareHandler<Env> = async (c, next) => {
  c.set('team', 'core')
  await next()
}
