import { Elysia, t } from 'elysia'

// `t.Integer` would also take text in a JSON body, by way of a slower union that the other subjects do not have.
const User = t.Object({
  name: t.String({ minLength: 1, maxLength: 100 }),
  email: t.String({ format: 'email' }),
  age: t.Number({ minimum: 0, multipleOf: 1 }),
  role: t.UnionEnum(['admin', 'user']),
  active: t.Boolean(),
})
const Search = t.Object({
  page: t.Number({ minimum: 1, multipleOf: 1 }),
  size: t.Number({ minimum: 1, maximum: 100, multipleOf: 1 }),
  order: t.UnionEnum(['asc', 'desc']),
  active: t.Boolean(),
})
const Batch = t.Object({ users: t.Array(User) })

new Elysia()
  .post('/users', ({ body, status }) => status(201, { data: body }), { body: User })
  .get('/users', ({ query }) => ({ data: query }), { query: Search })
  .post('/users/batch', ({ body }) => ({ data: { count: body.users.length } }), { body: Batch })
  .listen({ hostname: '127.0.0.1', port: Number(process.env.PORT), maxRequestBodySize: 1024 * 1024 })
