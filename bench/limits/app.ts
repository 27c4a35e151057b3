import { configureRoute, install } from '@fetchsuite/adapters/hono'
import { formBody, jsonBody } from '@fetchsuite/core'
import { ndjson } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import * as v from 'valibot'
import { z } from 'zod'

const route = configureRoute({ limits: { maxBytes: 10 * 2 ** 20, maxFields: 10_000 } })
const positive = v.pipe(v.number(), v.minValue(1))

const READERS = {
  array: jsonBody(v.array(positive)),
  arrays: jsonBody(v.array(v.array(positive))),
  async: jsonBody(v.arrayAsync(positive)),
  strict: jsonBody(v.array(v.strictObject({ name: v.optional(v.string()) }))),
  zod: jsonBody(z.array(z.number().min(1))),
  form: formBody(v.object({ ids: v.array(positive) })),
  gzip: jsonBody(v.string(), { maxBytes: 2 ** 20 }),
}

const app = new Hono()
install(app)
for (const [name, body] of Object.entries(READERS)) {
  app.post(
    `/${name}`,
    route({ body }, ({ reply }) => reply.noContent()),
  )
}
app.get(
  '/stream',
  route(
    {
      query: v.object({ items: v.number() }),
      responses: { 200: ndjson(v.object({ id: v.number(), name: v.string() })) },
    },
    ({ query, reply }) =>
      reply.stream(async function* () {
        for (let id = 0; id < query.items; id++) yield { id, name: `User ${id}` }
      }),
  ),
)

export default app
