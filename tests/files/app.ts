import { configureRoute, install } from '@fetchsuite/adapters/hono'
import { byContent, download, streamBody } from '@fetchsuite/core/files'
import { Hono } from 'hono'
import * as v from 'valibot'

const route = configureRoute()
const app = new Hono()
install(app)

const large = streamBody({ maxBytes: 2 ** 28 })
const named = v.object({ name: v.string() })
/** What became of each upload or download, by the name that its request gave it. */
const outcomes = {}

async function sizeOf(stream) {
  let size = 0
  for await (const chunk of stream) size += chunk.length
  return size
}

/** Answers 200 whatever happens to the stream. */
async function count({ param, body, reply }, c) {
  const counting = sizeOf(body.stream).catch(() => 'failed')
  outcomes[param.name] = 'started'
  c.executionCtx.waitUntil(counting.then((outcome) => Object.assign(outcomes, { [param.name]: outcome })))
  return reply.ok(await counting)
}

function zeros(name, size, failsAt) {
  let sent = 0
  const source = {
    async pull(controller) {
      await new Promise((resolve) => setTimeout(resolve, 5))
      if (sent === failsAt) throw new Error('The disk failed.')
      if (sent === size) return controller.close()
      controller.enqueue(new Uint8Array(1000))
      sent += 1000
    },
    cancel: () => void Object.assign(outcomes, { [name]: 'cancelled' }),
  }
  return new ReadableStream(source, { highWaterMark: 0 })
}

const UNREAD = {
  untouched() {},
  cancelled: (stream) => stream.cancel(),
  begun: (stream) => stream.getReader().read(),
}

app.get('/outcomes', (c) => c.json(outcomes))
app.post('/large/:name', route({ param: named, body: large }, count))
app.post('/small/:name', route({ param: named, body: streamBody({ maxBytes: 1000 }) }, count))
app.post('/hasty/:name', route({ param: named, body: large, limits: { bodyTimeoutMs: 1000 } }, count))
app.post(
  '/png/:name',
  route(
    { param: named, body: streamBody({ maxBytes: 2 ** 28, mediaTypes: ['image/png'], fileType: byContent }) },
    count,
  ),
)
app.post(
  '/unread/:name',
  route({ param: named, body: large }, async ({ param, body, reply }) => {
    await UNREAD[param.name](body.stream)
    return reply.ok('done')
  }),
)
app.post(
  '/echo',
  route({ body: large, responses: { 200: download() } }, ({ body, reply }) =>
    reply.download(body.stream, { name: 'echo', size: body.size }),
  ),
)
app.get(
  '/zeros/:name',
  route(
    {
      param: named,
      query: v.object({ size: v.optional(v.number()), failsAt: v.optional(v.number()) }),
      responses: { 200: download() },
    },
    ({ param: { name }, query: { size, failsAt }, reply }) =>
      reply.download(zeros(name, size, failsAt), { name, size }),
  ),
)
app.get(
  '/blob',
  route({ responses: { 200: download('text/csv') } }, ({ reply }) =>
    reply.download(new Blob(['a,b']), { name: '表.csv' }),
  ),
)

export default app
