import Fastify from 'fastify'
import { rowsByTeam } from './members.ts'

const object = (properties: Record<string, object>): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
})

const User = object({
  name: { type: 'string', minLength: 1, maxLength: 100 },
  email: { type: 'string', format: 'email' },
  age: { type: 'integer', minimum: 0 },
  role: { type: 'string', enum: ['admin', 'user'] },
  active: { type: 'boolean' },
})
const Search = object({
  page: { type: 'integer', minimum: 1 },
  size: { type: 'integer', minimum: 1, maximum: 100 },
  order: { type: 'string', enum: ['asc', 'desc'] },
  active: { type: 'boolean' },
})
const Batch = object({ users: { type: 'array', items: User } })
const Count = object({ count: { type: 'integer' } })
const [text, number] = [{ type: 'string' }, { type: 'number' }]
const Member = object({
  id: number,
  name: text,
  email: text,
  age: number,
  role: { type: 'string', enum: ['admin', 'user'] },
  active: { type: 'boolean' },
  createdAt: text,
  address: object({ city: text, zip: text }),
})

// Fastify compiles a serializer from each response schema, and a handler that calls `send` spares it a promise.
const app = Fastify()
app.post('/users', { schema: { body: User, response: { 201: object({ data: User }) } } }, (request, reply) => {
  reply.code(201).send({ data: request.body })
})
app.get(
  '/users',
  { schema: { querystring: Search, response: { 200: object({ data: Search }) } } },
  (request, reply) => {
    reply.send({ data: request.query })
  },
)
app.post<{ Body: { users: unknown[] } }>(
  '/users/batch',
  { schema: { body: Batch, response: { 200: object({ data: Count }) } } },
  (request, reply) => {
    reply.send({ data: { count: request.body.users.length } })
  },
)
app.decorateRequest('team', '')
app.get(
  '/members',
  {
    schema: { response: { 200: object({ data: { type: 'array', items: Member } }) } },
    onRequest(request, _reply, done) {
      request.setDecorator('team', 'core')
      done()
    },
  },
  (request, reply) => {
    reply.send({ data: rowsByTeam.get(request.getDecorator<string>('team')) })
  },
)

await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT) })
