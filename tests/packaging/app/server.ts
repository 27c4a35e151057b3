// A user's app. It touches each of the packages' own dependencies, so that a missing one shows.
import process from 'node:process'
import { install, route } from '@fetchsuite/adapters/hono'
import { mountDocs } from '@fetchsuite/adapters/hono/openapi'
import { formBody, jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'
import { bearerAuth } from 'hono/bearer-auth'
import * as v from 'valibot'

const Note = v.object({ text: v.string(), stars: v.number() })

const app = new Hono()
install(app)
app.post(
  '/books/:book/notes',
  route(
    {
      param: v.object({ book: v.number() }),
      body: [jsonBody(Note), formBody(Note)],
      responses: { 201: v.object({ book: v.number(), stars: v.number() }) },
    },
    ({ param, body, reply }) => {
      // @ts-expect-error Without the packages' types, this would pass as `any`.
      body.stars satisfies string
      return reply.created({ ...param, ...body })
    },
  ),
)

// Sharing the body and the headers with middleware leans on Hono's internals, which differ between its versions.
const drafts = new Hono()
drafts.use(bearerAuth({ token: 'secret' }), async (c, next) => {
  c.header('x-length', String((await c.req.text()).length))
  await next()
})
drafts.post(
  '/',
  route({ body: jsonBody(Note) }, async ({ reply }, c) => reply.ok(await c.req.json())),
)
app.route('/drafts', drafts)

mountDocs(app, { info: { title: 'Notes', version: '1' } })

const { serve } = await ('Bun' in globalThis
  ? import('@fetchsuite/adapters/bun')
  : 'Deno' in globalThis
    ? import('@fetchsuite/adapters/deno')
    : import('@fetchsuite/adapters/node'))
await serve(app, { port: Number(process.env.PORT) })
