import type { DefineRoute } from '@fetchsuite/adapters/hono'
import type { Context, Hono } from 'hono'
import { rowsByTeam } from '../members.ts'
import { threeRoutes } from '../three-routes.ts'
import { type Env, findTeam, Members } from './hono.ts'

export function fourRoutes(route: DefineRoute): Hono {
  const app = threeRoutes(route)
  app.get(
    '/members',
    findTeam,
    route({ responses: { 200: Members } }, ({ reply }, c: Context<Env>) =>
      reply.ok(rowsByTeam.get(c.get('team')) ?? []),
    ),
  )
  return app
}
