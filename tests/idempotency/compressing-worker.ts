// Answers with the bytes that it is sent, under the coding and the `encodeBody` that its query names.
import { route } from '@fetchsuite/adapters/hono'
import { bytesBody } from '@fetchsuite/core'
import { idempotent, memoryStore } from '@fetchsuite/core/idempotency'
import { Hono } from 'hono'
import { cors } from 'hono/cors'

const spec = { body: bytesBody(), idempotency: idempotent({ store: memoryStore(), scope: 'tests' }) }

export default new Hono().use(cors()).post(
  '/',
  route(spec, ({ body, reply }, c) => {
    const { coding, encodeBody } = c.req.query()
    return reply.raw(new Response(body, { encodeBody, headers: { 'content-encoding': coding } }))
  }),
)
