import { configureRoute, route } from '@fetchsuite/adapters/hono'
import { errorFormat, handler, jsonBody, notFound, pageMeta, pageOf, response, text } from '@fetchsuite/core'
import { readEvents } from '@fetchsuite/core/client'
import { download } from '@fetchsuite/core/files'
import { sse } from '@fetchsuite/core/stream'
import { type Context, Hono } from 'hono'
import { hc } from 'hono/client'
import { html } from 'hono/html'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { Id } from './schemas.ts'

type Env = { Bindings: { NAME: string } }
declare const events: AsyncIterable<{ data: { id: number } }>
declare const anyStatus: number
const Failure = v.object({ reason: v.string() })
const Key = v.object({ key: v.instance(Uint8Array) })
const own = route.with({ envelope: { data: 'result', meta: 'info', with: { success: true } } })
const issues = errorFormat(v.object({ count: v.number() }), () => ({ count: 1 }))
const legacy = errorFormat(v.object({ message: v.string() }), ({ title }) => ({ message: title }))
const options = {
  envelope: { data: 'result' },
  validationStatus: 422,
  errorFormat: { 422: issues, default: legacy },
} as const

const app = new Hono<Env>()
  .get(
    '/csv',
    route({ responses: { 200: text('text/csv') } }, ({ reply }) => reply.text('a')),
  )
  .get(
    '/page',
    route({ responses: { 200: text('text/html') } }, ({ reply }) => reply.text(html`<p>${'a'}</p>`)),
  )
  .get(
    '/bare',
    route({}, ({ reply }) => reply.text('a', { status: 201 })),
  )
  .get(
    '/chat',
    route({ responses: { 200: [Id, sse(Id)] } }, ({ reply }) =>
      anyStatus ? reply.ok({ id: 1 }) : reply.stream(events),
    ),
  )
  .get(
    '/typed',
    route({ responses: { 200: response([Id, text()], { mediaType: 'application/hal+json' }) } }, ({ reply }) =>
      reply.text('a'),
    ),
  )
  .get(
    '/ranges',
    route({ responses: { 200: Id, '4XX': Failure, default: null } }, ({ reply }) =>
      anyStatus ? reply.send(418, { reason: 'tea' }) : reply.send(503),
    ),
  )
  .get(
    '/file',
    route({ responses: { 200: download() } }, ({ reply }) => reply.download(new Blob(), { name: 'a' })),
  )
  .post(
    '/key',
    route({ body: jsonBody(Key), responses: { 200: Key } }, ({ body, reply }) => reply.ok(body)),
  )
  .get(
    '/own',
    own({ responses: { 200: pageOf(Id), 503: Id } }, ({ reply }) =>
      reply.page([], pageMeta({ page: 1, pageSize: 1, totalItems: 0 })),
    ),
  )
  .get(
    '/status',
    route({ envelope: 'status' }, ({ reply }) => reply.send(503, 1)),
  )
  .get(
    '/some',
    route({ query: Id, errorFormat: { 500: legacy } }, () => {
      throw notFound()
    }),
  )
  .get(
    '/formats',
    configureRoute<Env, typeof options>(options)({ query: Id, responses: { 200: Id } }, ({ reply }, c) =>
      reply.ok({ id: c.env.NAME.length }),
    ),
  )
  .get(
    '/inferred',
    configureRoute(options)({ query: Id }, ({ reply }) => reply.ok(1)),
  )

const client = hc<typeof app>('/')

const csv = await client.csv.$get()
if (csv.ok) expectTypeOf(await csv.text()).toBeString()
expectTypeOf((await client.bare.$get()).status).toEqualTypeOf<201 | 500>()
for await (const { data } of readEvents(await client.chat.$get())) expectTypeOf(data).toEqualTypeOf<{ id: number }>()
expectTypeOf((await client.file.$get()).status).toEqualTypeOf<200 | 206 | 416 | 500>()

const ranged = await client.ranges.$get()
if (ranged.status === 200) expectTypeOf((await ranged.json()).data).toEqualTypeOf<{ id: number }>()
if (ranged.status === 418) expectTypeOf((await ranged.json()).data).toEqualTypeOf<{ reason: string }>()

const key = await client.key.$post({ json: { key: '+/8=' } })
if (key.ok) expectTypeOf((await key.json()).data).toEqualTypeOf<{ key: string }>()

const wrapped = await client.own.$get()
if (wrapped.status === 200) {
  const { success, result, info } = await wrapped.json()
  expectTypeOf([success, result, info.totalPages] as const).toEqualTypeOf<readonly [true, { id: number }[], number]>()
}
if (wrapped.status === 503) expectTypeOf(await wrapped.json()).not.toHaveProperty('success')
const down = await client.status.$get()
if (down.status === 503) expectTypeOf((await down.json()).status).toEqualTypeOf<'ERROR'>()

const some = await client.some.$get({ query: { id: 1 } })
if (some.status === 500) expectTypeOf(await some.json()).toEqualTypeOf<{ message: string }>()
if (some.status === 400) expectTypeOf((await some.json()).title).toBeString()
const formatted = await client.formats.$get({ query: { id: 1 } })
if (formatted.status === 200) expectTypeOf((await formatted.json()).result).toEqualTypeOf<{ id: number }>()
if (formatted.status === 422) expectTypeOf(await formatted.json()).toEqualTypeOf<{ count: number }>()
if (formatted.status === 500) expectTypeOf(await formatted.json()).toEqualTypeOf<{ message: string }>()
const inferred = await client.inferred.$get({ query: { id: 1 } })
if (inferred.status === 200) expectTypeOf((await inferred.json()).result).toBeNumber()
if (inferred.status === 422) expectTypeOf(await inferred.json()).toEqualTypeOf<{ count: number }>()

handler({ responses: { 200: Id, 404: text(), '5XX': Failure } }, ({ reply }) => {
  // @ts-expect-error Status 200 has no text.
  reply.text('a')
  // @ts-expect-error Nor has 201.
  reply.text('a', { status: 201 })
  // @ts-expect-error A row is no text.
  reply.text({ id: 1 }, { status: 404 })
  // @ts-expect-error Status 404 has no JSON.
  reply.send(404, { id: 1 })
  // @ts-expect-error The range has another body.
  reply.send(503, { id: 1 })
  // @ts-expect-error No range has this status.
  reply.send(418, { reason: 'tea' })
  return reply.text('a', { status: 404 })
})
handler({ responses: { 200: text() } }, ({ reply }) => {
  // @ts-expect-error Status 200 has no JSON.
  reply.ok('a')
  // @ts-expect-error The route has no such type.
  reply.text('a', { type: 'text/html' })
  return reply.text('a', { type: 'text/plain' })
})
handler({ responses: { default: Id } }, ({ reply }) => reply.send(anyStatus, { id: 1 }))
handler({ responses: { '2XX': Id } }, ({ reply }) => reply.created({ id: 1 }))

route({ observe: ({ status }, c: Context<Env>) => [status, c.env.NAME] }, ({ reply }) => reply.noContent())
