import { install, route } from '@fetchsuite/adapters/hono'
import { byContent, streamBody } from '@fetchsuite/core/files'
import { Hono } from 'hono'

async function sizeOf(stream: ReadableStream<Uint8Array> | null): Promise<number> {
  let size = 0
  for await (const chunk of stream ?? []) size += chunk.length
  return size
}

const app = new Hono()
install(app)
app.post('/bare', async (c) => c.json({ data: await sizeOf(c.req.raw.body) }))
for (const [name, fileType] of Object.entries({ stream: undefined, typed: byContent })) {
  app.post(
    `/${name}`,
    route({ body: streamBody({ maxBytes: 1e9, fileType }) }, async ({ body, reply }) =>
      reply.ok(await sizeOf(body.stream)),
    ),
  )
}

export default app
