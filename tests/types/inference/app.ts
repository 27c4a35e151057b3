import { configureRoute, problemHook, route } from '@fetchsuite/adapters/hono'
import {
  configureHandler,
  cursorMeta,
  cursorOf,
  formBody,
  handler,
  jsonBody,
  ok,
  pageMeta,
  pageOf,
  parseRequest,
  textBody,
} from '@fetchsuite/core'
import { readEvents, readNdjson } from '@fetchsuite/core/client'
import { conditional } from '@fetchsuite/core/conditional'
import { ndjson, sse } from '@fetchsuite/core/stream'
import { vValidator } from '@hono/valibot-validator'
import { Hono } from 'hono'
import { hc, type InferResponseType } from 'hono/client'
import { cors } from 'hono/cors'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { EmailTaken, Id, NewUser, OverQuota, row, User } from './schemas.ts'

export type Tree = { at: Date; kids: Tree[] }
const Tree: v.GenericSchema<Tree> = v.object({ at: v.date(), kids: v.array(v.lazy(() => Tree)) })
const Search = v.object({
  page: v.optional(v.number(), 1),
  filter: v.optional(v.object({ since: v.date(), tags: v.array(v.string()) })),
})
const Upload = v.object({ file: v.file(), size: v.number(), address: v.optional(v.object({ city: v.string() })) })
declare const rows: AsyncIterable<typeof row>
declare const events: AsyncIterable<{ data: typeof row }>

export const creation = {
  body: [jsonBody(NewUser), formBody(NewUser)],
  responses: { 201: User },
  problems: [EmailTaken, OverQuota],
}
export const createUser = route(creation, async ({ reply }) => reply.created(row))

export const users = new Hono()
  .post('/', cors(), createUser)
  .get(
    '/',
    route({ query: Search, responses: { 200: pageOf(User) } }, ({ reply }) =>
      reply.page([row], pageMeta({ page: 1, pageSize: 1, totalItems: 1 })),
    ),
  )
  .get(
    '/feed',
    route({ responses: { 200: cursorOf(User) } }, ({ reply }) => reply.page([row], cursorMeta())),
  )
  .get(
    '/export',
    route({ responses: { 200: ndjson(User) } }, ({ reply }) => reply.stream(rows)),
  )
  .get(
    '/events',
    route({ responses: { 200: sse(User) } }, ({ reply }) => reply.stream(events)),
  )
  .get(
    '/:id',
    route({ param: Id, responses: { 200: User, 304: null } }, ({ request, reply }) =>
      conditional(request, reply.ok(row)),
    ),
  )
  .put(
    '/:id',
    route({ param: Id, body: jsonBody(NewUser), responses: { 204: null }, security: [{ bearer: [] }] }, ({ reply }) =>
      reply.noContent(),
    ),
  )

export const app = new Hono()
  .route('/users', users)
  .post(
    '/files',
    route(
      { body: formBody(Upload), header: v.object({ 'X-Try': v.number() }), cookie: v.partial(Id) },
      ({ body, reply }) => (body.size ? reply.created({ at: new Date() }) : reply.noContent()),
    ),
  )
  .post(
    '/notes',
    route({ body: textBody() }, ({ body }) => ok(body)),
  )
  .get(
    '/teams/:team/:id',
    route({ param: Id }, ({ param }, c) => c.json(param, 203)),
  )
  .get(
    '/posts/:slug?',
    route({ param: v.object({ slug: v.optional(v.string()) }) }, ({ reply }) => reply.ok()),
  )
  .get(
    '/tree',
    route({ responses: { 200: Tree } }, ({ reply }) => reply.ok({ at: new Date(), kids: [] })),
  )
  .post('/echo', vValidator('json', Id, problemHook), (c) => c.json(c.req.valid('json'), 200))

// With `declaration`, the compiler has to find a name for every type in these.
export const client = hc<typeof app>('/')
export const declarations = [pageOf(User), ndjson(User), sse(User)] as const
export const ownRoute = configureRoute<{ Bindings: { KEY: string } }>({ envelope: 'none' })
export const ownHandler = configureHandler({ envelope: 'none' })
export const serve = handler({ query: Search }, ({ reply }, env: string) => reply.ok(env))
export const parse = (request: Request) => parseRequest(request, { query: Search })
export const revalidate = (request: Request) => conditional(request, ok(row))
export const allUsers = async () => readNdjson(await client.users.export.$get())
export const allEvents = async () => readEvents(await client.users.events.$get())
export const wrap = <TData>(data: TData) => ok(data)

// Not in client.ts: a declaration file cuts a recursive type short.
expectTypeOf<InferResponseType<typeof client.tree.$get, 200>['data']['kids'][0]['kids'][0]['at']>().toBeString()
