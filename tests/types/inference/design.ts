import { install, problemHook, route } from '@fetchsuite/adapters/hono'
import { mountDocs, openapi } from '@fetchsuite/adapters/hono/openapi'
import { defineProblem, formBody, handler, jsonBody, parseRequest } from '@fetchsuite/core'
import { vValidator } from '@hono/valibot-validator'
import { Hono } from 'hono'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { Id, NewUser, type row, User } from './schemas.ts'

declare const users: { add(team: number, user: v.InferOutput<typeof NewUser>): Promise<typeof row> }
declare const request: Request
const Search = v.object({ q: v.string() })
const EmailTaken = defineProblem('email-taken', { status: 409, title: 'Email already in use' })

const app = new Hono()
install(app)
app.post(
  '/teams/:team/users',
  route(
    {
      op: 'createUser',
      param: v.object({ team: v.number() }),
      body: [jsonBody(NewUser), formBody(NewUser)],
      responses: { 201: User },
      problems: [EmailTaken],
    },
    async ({ param, body, reply }, _c) => reply.created(await users.add(param.team, body), '/users/7'),
  ),
)

export default { fetch: handler({ path: '/users/:id', param: Id }, ({ param, reply }) => reply.ok(param)) }

const { query, body } = await parseRequest(request, { query: Search, body: jsonBody(NewUser) })
expectTypeOf(query).toEqualTypeOf<{ q: string }>()
expectTypeOf(body).toEqualTypeOf<{ name: string; role: 'admin' | 'user' }>()

app.post('/echo', vValidator('json', Search, problemHook), (c) => c.json(c.req.valid('json').q))

const info = { title: 'Users', version: '1' }
const based = new Hono<{ Bindings: { KEY: string } }>().basePath('/api').get('/', (c) => c.text(''))
mountDocs(based, { info, securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } })
expectTypeOf(openapi(based, { info }).openapi).toBeString()
