import { Hono } from 'hono'
import { defineHandler } from 'hono/handler'
import { Batch, User } from './schemas.ts'
import { TextSearch } from './text-search.ts'

const app = new Hono()
app.post(
  '/users',
  defineHandler({ json: User })((c, { json }) => c.json({ data: json }, 201)),
)
app.get(
  '/users',
  defineHandler({ query: TextSearch })((_c, { query }) => ({ data: query })),
)
app.post(
  '/users/batch',
  defineHandler({ json: Batch })((_c, { json }) => ({ data: { count: json.users.length } })),
)

export default app
