import { vValidator } from '@hono/valibot-validator'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { Batch, User } from './schemas.ts'
import { TextSearch } from './text-search.ts'

// Set on each POST rather than with `app.use`, so that the GET does not pay for it.
const limit = bodyLimit({ maxSize: 1024 * 1024 })

const app = new Hono()
app.post('/users', limit, vValidator('json', User), (c) => c.json({ data: c.req.valid('json') }, 201))
app.get('/users', vValidator('query', TextSearch), (c) => c.json({ data: c.req.valid('query') }))
app.post('/users/batch', limit, vValidator('json', Batch), (c) =>
  c.json({ data: { count: c.req.valid('json').users.length } }),
)

export default app
