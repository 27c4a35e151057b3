import { install, route } from '@fetchsuite/adapters/hono'
import { mountDocs } from '@fetchsuite/adapters/hono/openapi'
import { jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'
import { User } from '../apps/schemas.ts'

export const info = { name: 'users', version: '1.0.0' }

/** One route that is a tool, and the docs. */
export const app = new Hono()
install(app)
mountDocs(app, { info: { title: info.name, version: info.version } })
app.post(
  '/users',
  route({ op: 'createUser', tool: true, body: jsonBody(User), responses: { 201: User } }, ({ body, reply }) =>
    reply.created(body),
  ),
)
