// Each comment gives a part of the one error that the compiler must report on the line below it.
// An error is "long" where the compiler prints a whole signature, or each step into an iterator or a tuple.
import { configureRoute, route } from '@fetchsuite/adapters/hono'
import { cursorMeta, handler, jsonBody, ok, pageOf } from '@fetchsuite/core'
import { conditional } from '@fetchsuite/core/conditional'
import { ndjson } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import { Id, NewUser, OverQuota, row, User } from './inference/schemas.ts'

const spec = { param: Id, body: jsonBody(NewUser), responses: { 200: User } }
const paged = { responses: { 200: pageOf(User) } }
const typed = configureRoute<{ Bindings: { KEY: string } }>()
declare const ids: AsyncIterable<{ id: number }>

export const app = new Hono()
  .put(
    '/input/:id',
    typed(spec, async ({ body, param, reply }, c) => {
      // error: Property 'nmae' does not exist
      console.log(body.nmae)
      // error: does not exist on type 'number'
      console.log(param.id.length)
      // error: Property 'KYE' does not exist
      console.log(c.env.KYE)
      return reply.ok(row)
    }),
  )
  .put(
    '/source/:id',
    // error: Property 'query' does not exist
    route(spec, ({ query, reply }) => reply.ok({ ...row, query })),
  )
  .put(
    '/data/:id',
    route(spec, async ({ reply }) => {
      // error: 'string' is not assignable to type 'number'
      if (row.id === 1) return reply.ok({ ...row, id: '1' })
      // error: missing the following properties
      if (row.id === 2) return reply.ok({ id: 1 })
      // error: Expected 1-2 arguments
      return reply.ok()
    }),
  )
  .put(
    '/status/:id',
    route(spec, async ({ reply }) => {
      // error: Declare status 201 in responses
      if (row.id === 1) return reply.created(row)
      // error: Declare status 202 in responses
      if (row.id === 2) return reply.accepted()
      // error: Declare status 204 in responses
      if (row.id === 3) return reply.noContent()
      // error: '207' is not assignable to parameter of type '200'
      return reply.send(207, row)
    }),
  )
  .put(
    '/foreign/:id',
    // error: made by reply
    route(spec, () => new Response()),
  )
  .put(
    '/unbound/:id',
    // error: made by reply
    route(spec, async () => ok(1)),
  )
  .put(
    '/hono/:id',
    // error: made by reply
    route(spec, (_input, c) => c.json({ id: 1 })),
  )
  .put(
    '/block/:id',
    // long error: made by reply
    route(spec, async ({ reply }) => {
      return row.id ? reply.ok(row) : new Response()
    }),
  )
  .get(
    '/304/:id',
    // error: 304
    route(spec, ({ request, reply }) => conditional(request, reply.ok(row))),
  )
  .get(
    '/bare',
    // error: is not assignable to type 'Promise<Response> | Response'
    route({}, () => ({ id: 1 })),
  )
  .get(
    '/page',
    route(paged, ({ reply }) => {
      // error: Use reply.page
      if (row.id) return reply.ok([row])
      // error: PageMeta
      return reply.page([row], cursorMeta())
    }),
  )
  .get(
    '/stream',
    // long error: missing the following properties
    route({ responses: { 200: ndjson(User) } }, ({ reply }) => reply.stream(ids)),
  )
  .get(
    '/spelling',
    // error: not assignable to type 'never'
    route({ op: 'a', qeury: NewUser }, ({ reply }) => reply.ok()),
  )
  .get(
    '/reader',
    // error: BodyReader
    route({ body: Id }, ({ reply }) => reply.ok()),
  )

// long error: 'number' is not assignable to type 'Date'
OverQuota({ extensions: { resetsAt: 1 } })
// error: 'number' is not assignable to parameter of type 'string'
handler({}, (_input, env: string) => ok(env))(new Request('/'), 1)
// error: made by reply
handler({ responses: { 200: User } }, () => Response.json(row))
// error: '401' is not assignable
configureRoute({ validationStatus: 401 })
