import { configureRoute, install } from '@fetchsuite/adapters/hono'
import { formBody, jsonBody } from '@fetchsuite/core'
import { ndjson } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import * as v from 'valibot'
import { z } from 'zod'
import * as z3 from 'zod/v3'
import { wide } from './wide.ts'

const route = configureRoute({ limits: { maxBytes: 10 * 2 ** 20, maxFields: 10_000 } })
const positive = v.pipe(v.number(), v.minValue(1))
const same = (value: unknown): unknown => value
const isKnown = (name: string): boolean => name === 'ada'
const isKnownLater = async (name: string): Promise<boolean> => isKnown(name)

const Tree: v.GenericSchema = v.lazy(() =>
  v.union([v.object({ next: v.optional(Tree), a: v.string() }), v.object({ next: v.optional(Tree), b: v.string() })]),
)

const READERS = {
  array: jsonBody(v.array(positive)),
  arrays: jsonBody(v.array(v.array(positive))),
  async: jsonBody(v.arrayAsync(positive)),
  strict: jsonBody(v.array(v.strictObject({ name: v.optional(v.string()) }))),
  zod: jsonBody(z.array(z.number().min(1))),
  preprocess: jsonBody(z.preprocess(same, z.array(z.object(wide(z.string()))))),
  message: jsonBody(v.message(v.array(v.object(wide(v.string()))), 'Send rows.')),
  bound: jsonBody(z3.array(z3.object(wide(z3.string()))).max(100_000)),
  lookup: jsonBody(z.array(z.string().refine(isKnownLater))),
  record: jsonBody(z3.record(z3.string().refine(isKnown))),
  trees: jsonBody(v.array(Tree)),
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
