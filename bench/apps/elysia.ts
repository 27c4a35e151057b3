import { Elysia, t } from 'elysia'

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

new Elysia()
  .post('/users', ({ body, status }) => status(201, { data: body }), { body: User })
  .get('/users', ({ query }) => ({ data: query }), { query: Search })
  .post('/users/batch', ({ body }) => ({ data: { count: body.users.length } }), { body: Batch })
  .listen({ hostname: '127.0.0.1', port: Number(process.env.PORT), maxRequestBodySize: 1024 * 1024 })
