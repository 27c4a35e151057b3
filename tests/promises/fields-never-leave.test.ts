import {
  cursorMeta,
  cursorOf,
  defineProblem,
  errorFormat,
  notFound,
  ok,
  Problem,
  pageMeta,
  pageOf,
  text,
} from '@fetchsuite/core'
import { conditional } from '@fetchsuite/core/conditional'
import { guard } from '@fetchsuite/core/guard'
import { ndjson, sse } from '@fetchsuite/core/stream'
import { HTTPException } from 'hono/http-exception'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { HOSTS, served } from './hosts.ts'

const Id = v.object({ id: v.number() })
const row = { id: 1, hash: 'SECRET' }
const page = pageMeta({ page: 1, pageSize: 1, totalItems: 1 })
const Clash = defineProblem('clash', { status: 409, title: 'Clash', extensions: Id })
const clash = () => Clash({ extensions: { id: 2 } })
const fails = (error) => () => Promise.reject(error())
const declares = (declared, status = 200) => ({ responses: { 200: Id, [status]: declared } })
async function* items(...list) {
  yield* list
}

// The slip, the spec, the handler, and what stops it: the filter, under the status given, or a logged 500.
const SLIPS = [
  ['a row as data', declares(Id), ({ reply }) => reply.ok(row), 200],
  ['a row with its own toJSON', declares(Id), ({ reply }) => reply.ok({ id: 1, toJSON: () => row }), 200],
  ['a row for a status without a body', declares(null), ({ reply }) => reply.ok(row), 200],
  ['a row for a range', declares(Id, '4XX'), ({ reply }) => reply.send(410, row), 410],
  ['a row for the default', declares(Id, 'default'), ({ reply }) => reply.send(503, row), 503],
  ['a row for a status that is not declared', declares(Id), ({ reply }) => reply.send(404, row), 500],
  ['a row returned as it is', declares(Id), () => row, 500],
  ['a row through the ok() that has no route', declares(Id), () => ok(row), 500],
  ['a row as text', declares(Id), ({ reply }) => reply.text(JSON.stringify(row)), 500],
  ['a row where text is declared', declares(text()), ({ reply }) => reply.text(row), 500],
  ['a foreign success', declares(Id), () => Response.json(row), 500],
  [
    'a foreign success through conditional',
    declares(Id),
    ({ request }) => conditional(request, Response.json(row)),
    500,
  ],
  ['a foreign failure for a status with a schema', declares(Id, 404), () => Response.json(row, { status: 404 }), 500],
  ['a foreign redirect for a status with a schema', declares(Id, 303), () => Response.json(row, { status: 303 }), 500],
  ['a foreign failure in a range', declares(Id, '4XX'), () => Response.json(row, { status: 410 }), 500],
  [
    'a success inside an HTTPException',
    declares(Id),
    fails(() => new HTTPException(200, { res: Response.json(row) })),
    500,
  ],
  [
    'a success from a guard',
    { ...declares(Id), guards: { cached: guard({}, () => Response.json(row)) } },
    undefined,
    500,
  ],
  ['rows in a page', declares(pageOf(Id)), ({ reply }) => reply.page([row], page), 200],
  ['a query result as the meta', declares(pageOf(Id)), ({ reply }) => reply.page([], { ...page, rows: [row] }), 200],
  ['the same beside an array', declares(v.array(Id)), ({ reply }) => reply.page([], { ...page, rows: [row] }), 200],
  ['a row as the count', declares(pageOf(Id)), ({ reply }) => reply.page([], { ...page, totalItems: row }), 500],
  ['a row as the cursor', declares(cursorOf(Id)), ({ reply }) => reply.page([], cursorMeta({ nextCursor: row })), 500],
  ['a row beside the cursors', declares(cursorOf(Id)), ({ reply }) => reply.page([], { ...cursorMeta(), row }), 200],
  ['the other kind of meta', declares(cursorOf(Id)), ({ reply }) => reply.page([], { ...page, row }), 500],
  ['a page without reply.page', declares(pageOf(Id)), ({ reply }) => reply.ok([], { meta: { row } }), 500],
  ['rows in a stream', declares(ndjson(Id)), ({ reply }) => reply.stream(items(row, row)), 200],
  ['a row beside an event', declares(sse(Id)), ({ reply }) => reply.stream(items({ data: row, row })), 500],
  ['a row as extensions', {}, fails(() => Clash({ extensions: row })), 409],
  ['a row in a copy of a problem', {}, fails(() => clash().with({ extensions: row })), 409],
  ['a row in a copy of a copy', {}, fails(() => clash().with({ detail: 'x' }).with({ extensions: row })), 409],
  ['a row in a copy by mapError', { mapError: () => clash().with({ extensions: row }) }, fails(() => row), 409],
  ['a row as the cause', {}, fails(() => new Problem(409, { cause: row })), 409],
  ['a row that is thrown', {}, fails(() => row), 500],
  ['a row from an errorFormat', { errorFormat: errorFormat(Id, () => row) }, fails(notFound), 404],
]

describe.each(HOSTS)('under $name', (host) => {
  test.each(SLIPS)('%s lets no field out', async (_slip, spec, handle, status) => {
    const sent = await served(host, spec, { handle })()
    expect(sent.status).toBe(status)
    expect(sent.text + [...sent.headers]).not.toContain('SECRET')
    if (status === 500) expect(sent.lines).toMatchObject([{ level: 'error' }])
  })

  test.each(['45', 45n, 45])('a count of %o is sent as a number, beside meta of one’s own', async (totalItems) => {
    const handle = ({ reply }) => reply.meta({ took: 3 }).page([], pageMeta({ page: 1, pageSize: 20, totalItems }))
    const { meta } = JSON.parse((await served(host, declares(pageOf(Id)), { handle })()).text)
    expect(meta).toEqual({ took: 3, page: 1, pageSize: 20, totalItems: 45, totalPages: 3 })
  })

  test('a foreign response passes for a status without a schema', async () => {
    const handle = () => Response.redirect('http://localhost/next', 303)
    expect((await served(host, declares(null, 303), { handle })()).status).toBe(303)
  })
})

test('a copy of a problem runs a transform once, and has no undeclared field outside a route either', async () => {
  const extensions = v.object({
    cents: v.pipe(
      v.number(),
      v.transform((euros) => euros * 100),
    ),
    id: v.optional(v.number()),
  })
  const Dear = defineProblem('dear', { status: 402, title: 'Dear', extensions })
  const body = await Dear({ extensions: { cents: 2 } })
    .with({ extensions: row })
    .getResponse()
    .json()
  expect(body).toEqual({ type: '/errors/dear', title: 'Dear', status: 402, cents: 200, id: 1 })
})
