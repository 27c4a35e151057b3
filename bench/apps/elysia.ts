import { Elysia, t } from 'elysia'
import { rowsByTeam } from './members.ts'

// The fastest spellings: in a body `t.Integer` also decodes text, and `t.UnionEnum` fills in a default.
const User = t.Object({
  name: t.String({ minLength: 1, maxLength: 100 }),
  email: t.String({ format: 'email' }),
  age: t.Number({ minimum: 0, multipleOf: 1 }),
  role: t.Union([t.Literal('admin'), t.Literal('user')]),
  active: t.Boolean(),
})
const Search = t.Object({
  page: t.Integer({ minimum: 1 }),
  size: t.Integer({ minimum: 1, maximum: 100 }),
  order: t.Union([t.Literal('asc'), t.Literal('desc')]),
  active: t.Boolean(),
})
const Batch = t.Object({ users: t.Array(User) })
const Member = t.Object({
  id: t.Number(),
  name: t.String(),
  email: t.String(),
  age: t.Number(),
  role: t.Union([t.Literal('admin'), t.Literal('user')]),
  active: t.Boolean(),
  createdAt: t.String(),
  address: t.Object({ city: t.String(), zip: t.String() }),
})

new Elysia()
  .post('/users', ({ body, status }) => status(201, { data: body }), { body: User })
  .get('/users', ({ query }) => ({ data: query }), { query: Search })
  .post('/users/batch', ({ body }) => ({ data: { count: body.users.length } }), { body: Batch })
  // A hook applies only to the routes after it.
  .derive(() => ({ team: 'core' }))
  .get('/members', ({ team }) => ({ data: rowsByTeam.get(team) ?? [] }), {
    response: t.Object({ data: t.Array(Member) }),
  })
  .listen({ hostname: '127.0.0.1', port: Number(process.env.PORT), maxRequestBodySize: 1024 * 1024 })
