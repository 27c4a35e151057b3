// A user's app. It touches each of the packages' own dependencies, so that a missing one shows.
import process from 'node:process'
import { install, route } from '@fetchsuite/adapters/hono'
import { mountDocs } from '@fetchsuite/adapters/hono/openapi'
import { formBody, jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'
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
mountDocs(app, { info: { title: 'Notes', version: '1' } })

const { serve } = await ('Bun' in globalThis
  ? import('@fetchsuite/adapters/bun')
  : 'Deno' in globalThis
    ? import('@fetchsuite/adapters/deno')
    : import('@fetchsuite/adapters/node'))
await serve(app, { port: Number(process.env.PORT) })
