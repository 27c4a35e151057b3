import { configureRoute, route } from '@fetchsuite/adapters/hono'
import { createClient } from '@fetchsuite/adapters/hono/client'
import {
  configureHandler,
  defineProblem,
  errorFormat,
  handler,
  jsonBody,
  pageMeta,
  pageOf,
  response,
} from '@fetchsuite/core'
import { allow, anyOf, apiKey, basic, bearer, guard, optional } from '@fetchsuite/core/guard'
import { type Context, Hono } from 'hono'
import { hc, type InferResponseType } from 'hono/client'
import { createMiddleware } from 'hono/factory'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { Id, row, User } from './schemas.ts'

type Account = { id: number; role: string }
type Env = { Bindings: { find(token: string): Promise<Account | null> } }

const Gone = defineProblem('gone', { status: 410, title: 'Gone' })
const Locked = defineProblem('locked', { status: 423, title: 'Locked' })

const user = bearer({}, (token, c: Context<Env>) => c.env.find(token))
const partner = apiKey({ query: 'key' }, (key) => key === 'right' && 'partner')
const staff = basic({ problems: [Locked] }, ({ username }) => username || undefined)
const tenant = guard({ header: v.object({ 'X-Tenant': v.string() }) }, ({ header }) => header['X-Tenant'])
const note = guard({ guards: { user }, param: Id, problems: [Gone] }, async ({ user, param, request }) => {
  expectTypeOf(user).toEqualTypeOf<Account>()
  expectTypeOf(request).toEqualTypeOf<Request>()
  return { id: param.id }
})
const admin = allow({ guards: { user }, problems: [Gone] }, async ({ user }, _c: Context<Env>) => user.role === 'admin')

const api = configureRoute<Env>().with({ envelope: 'none' })
const member = api.with({ guards: { user }, problems: [Locked] }).with({ validationStatus: 422 })
const format = errorFormat(v.object({ message: v.string(), at: v.date() }), ({ title }) => ({
  message: title,
  at: new Date(),
}))

const app = new Hono<Env>()
  .get(
    '/me',
    member({}, ({ user, reply }, c) => {
      expectTypeOf(c.env).toEqualTypeOf<Env['Bindings']>()
      return reply.ok(user)
    }),
  )
  .put(
    '/notes/:id',
    member({ guards: { note, tenant }, body: jsonBody(Id) }, ({ user, note, tenant, reply }) => {
      expectTypeOf([user, note, tenant] as const).toEqualTypeOf<readonly [Account, { id: number }, string]>()
      return reply.noContent()
    }),
  )
  .get(
    '/either',
    route(
      { guards: { who: optional(anyOf(user, partner, staff)), where: anyOf(tenant, partner) } },
      ({ who, reply }) => {
        expectTypeOf(who).toEqualTypeOf<Account | string | undefined>()
        return reply.ok()
      },
    ),
  )
  .get(
    '/refined',
    member.with({ guards: { user: tenant } })({}, ({ user, reply }) => reply.ok(expectTypeOf(user).toBeString())),
  )
  .get(
    '/allowed',
    route({ guards: { admin } }, ({ admin, reply }) => reply.ok(expectTypeOf(admin).toEqualTypeOf<true>())),
  )
  .get(
    '/format',
    member.with({ errorFormat: format })({ query: Id }, ({ reply }) => reply.ok()),
  )
  .get(
    '/configured',
    configureRoute({ errorFormat: format })({}, ({ reply }) => reply.ok()),
  )
  .get(
    '/described',
    api(
      { responses: { 200: response(pageOf(User)), 201: response(Id, { description: 'New' }), 204: response(null) } },
      ({ reply }) => {
        if (row.id === 1) return reply.header('X-Total', 1).created({ id: 1 })
        return row.id ? reply.page([row], pageMeta({ page: 1, pageSize: 1, totalItems: 1 })) : reply.noContent()
      },
    ),
  )

const client = hc<typeof app>('/')
const notes = client.notes[':id']
const call = { param: { id: 1 }, json: { id: 1 } }

// A guard's parameters and problems are the route's.
expectTypeOf((await client.me.$get()).status).toEqualTypeOf<200 | 401 | 423 | 500>()
expectTypeOf<InferResponseType<typeof client.me.$get, 200>>().toEqualTypeOf<Account>()
expectTypeOf((await notes.$put({ ...call, header: { 'X-Tenant': 'a' } })).status).toEqualTypeOf<
  204 | 400 | 401 | 408 | 410 | 413 | 415 | 422 | 423 | 500
>()
// @ts-expect-error A guard needs the header.
await notes.$put(call)
expectTypeOf((await client.allowed.$get()).status).toEqualTypeOf<200 | 401 | 403 | 410 | 500>()
await client.either.$get()
await client.either.$get({ query: { key: 'right' }, header: { 'X-Tenant': 'a' } })
expectTypeOf((await client.refined.$get({ header: { 'X-Tenant': 'a' } })).status).toEqualTypeOf<
  200 | 400 | 401 | 422 | 423 | 500
>()

await createClient<typeof app>('/').notes[':id'].$put({ ...call, header: { 'X-Tenant': 'a' } })
// @ts-expect-error The same holds for our own client.
await createClient<typeof app>('/').notes[':id'].$put(call)

type Formatted = { message: string; at: string }
expectTypeOf<InferResponseType<typeof client.format.$get, 401 | 422 | 500>>().toEqualTypeOf<Formatted>()
expectTypeOf<InferResponseType<typeof client.configured.$get, 500>>().toEqualTypeOf<Formatted>()
expectTypeOf<InferResponseType<typeof client.described.$get, 201>>().toEqualTypeOf<{ id: number }>()

configureHandler({ envelope: 'none' }).with({ guards: { tenant } })({ guards: { staff } }, ({ tenant, staff, reply }) =>
  reply.ok(expectTypeOf(tenant + staff).toBeString()),
)
handler({ guards: { partner } }, ({ partner, reply }) => reply.ok(expectTypeOf(partner).toExtend<string>()))

// What typed middleware sets is named on `c`, or once in the group's Env.
type Traced = { Variables: { trace: string } }
const traced = createMiddleware<Traced>((_c, next) => next())
new Hono()
  .get(
    '/annotated',
    traced,
    route({}, ({ reply }, c: Context<Traced>) => reply.ok(c.var.trace)),
  )
  .get(
    '/group',
    traced,
    configureRoute<Traced>()({}, ({ reply }, c) => reply.ok(c.var.trace)),
  )

// A function can make routes from any schema.
export function storing<TSchema extends v.GenericSchema>(schema: TSchema) {
  return route({ param: Id, body: jsonBody(schema) }, ({ body, reply }) => reply.created(body))
}
export const answering = <TResponse extends Response>(answer: () => TResponse) => route({}, answer)
