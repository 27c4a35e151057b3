import { install, route } from '@fetchsuite/adapters/hono'
import { conflict } from '@fetchsuite/core'
import { ndjson, sse } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import * as v from 'valibot'

const Row = v.object({ id: v.number(), text: v.optional(v.string()) })
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const sources = {}

async function* endless(name, itemOf) {
  const state = { pulled: 0, closed: false }
  sources[name] = state
  try {
    for (;;) yield itemOf({ id: ++state.pulled, text: 'x'.repeat(4096) })
  } finally {
    state.closed = true
  }
}

const streaming = (declared, source, input = {}) =>
  route({ ...input, responses: { 200: declared } }, (given) => given.reply.stream((signal) => source(given, signal)))

const app = new Hono()
install(app)
app.get('/sources/:name', (c) => c.json(sources[c.req.param('name')] ?? {}))
app.get(
  '/endless/ndjson',
  streaming(ndjson(Row), () => endless('ndjson', (row) => row)),
)
app.get(
  '/endless/sse',
  streaming(sse(Row), () => endless('sse', (data) => ({ data }))),
)

app.get(
  '/quiet',
  streaming(sse(Row, { heartbeatMs: 20 }), async function* (_input, signal) {
    sources.quiet = { closed: false }
    try {
      while (!signal.aborted) await sleep(5)
      yield {}
    } finally {
      sources.quiet.closed = true
    }
  }),
)

app.get(
  '/silent',
  streaming(sse(Row, { heartbeatMs: 20 }), () => {
    sources.silent = { closed: false }
    return new ReadableStream({ cancel: () => void Object.assign(sources.silent, { closed: true }) })
  }),
)

app.get(
  '/failing',
  streaming(
    ndjson(Row),
    async function* ({ query }) {
      for (let id = 1; id <= query.after; id++) yield { id, hash: 'SECRET' }
      throw conflict('The export was withdrawn.')
    },
    { query: v.object({ after: v.number() }) },
  ),
)

// Two events a connection, so that a client has to come back for the rest.
app.get(
  '/resumed',
  streaming(
    sse(Row),
    async function* ({ header }) {
      const last = header['Last-Event-ID']
      for (const id of [last + 1, last + 2])
        yield { id, event: 'row', retry: 10, data: { id, text: 'a\n\ndata: forged\r\r' } }
    },
    { header: v.object({ 'Last-Event-ID': v.optional(v.number(), 0) }) },
  ),
)

export default app
