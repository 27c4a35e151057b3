import { route } from '@fetchsuite/adapters/hono'
import { type Client, createClient } from '@fetchsuite/adapters/hono/client'
import { formBody, jsonBody } from '@fetchsuite/core'
import { readEvents } from '@fetchsuite/core/client'
import { guard } from '@fetchsuite/core/guard'
import { Hono } from 'hono'
import { hc, type InferRequestType, type InferResponseType } from 'hono/client'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import type { app as usersApp } from './app.ts'
import type { SentUser } from './schemas.ts'

const Order = v.object({ id: v.bigint(), lines: v.array(v.object({ at: v.date(), sku: v.string() })) })
const Upload = v.object({ file: v.file(), order: Order, age: v.nullable(v.number()), note: v.nullish(v.string()) })
const tenant = guard({ header: v.object({ 'X-Tenant': v.string() }) }, () => 1)
const head = {
  guards: { tenant },
  param: v.object({ day: v.date(), tags: v.array(v.string()), slug: v.optional(v.string()) }),
  header: v.object({ 'X-Since': v.date() }),
  cookie: v.object({ view: v.object({ columns: v.number() }) }),
}
const done = () => new Response()
const inner = new Hono().get('/:name', route({}, done))
const app = new Hono()
  .put(
    '/order',
    route({ body: jsonBody(Order), responses: { 200: Order } }, ({ body, reply }) => reply.ok(body)),
  )
  .post('/upload', route({ body: formBody(Upload) }, done))
  .post('/scan', route({ body: formBody(v.object({ file: v.file(), meta: v.object({ at: v.date() }) })) }, done))
  .get('/:day/:tags/:slug?', route(head, done))
  .get('/files/*', route({ param: v.object({ wildcard: v.string() }) }, done))
  .route('/tags', inner)

const client: Client<typeof app> = createClient<typeof app>('/')
const at = new Date()
const order = { id: 1n, lines: [{ at, sku: 'a' }] }
declare const file: File

// What a response holds can be sent back.
const saved = await client.order.$put({ json: order })
if (saved.status === 200) await client.order.$put({ json: (await saved.json()).data })
// @ts-expect-error A number is no bigint.
await client.order.$put({ json: { id: 1, lines: [] } })
// @ts-expect-error A bigint is no string.
await client.order.$put({ json: { id: 1n, lines: [{ at, sku: 1n }] } })

await client.upload.$post({ form: { file, order, age: null } })
await client.upload.$post({ form: { file, 'order.id': '1', age: '2' } })
await client.scan.$post({ form: { file, meta: { at } } })
// @ts-expect-error A form cannot tell `null` from `''`.
await client.upload.$post({ form: { file, order, age: 1, note: null } })
// @ts-expect-error The file is missing.
await client.upload.$post({ form: { order, age: 1 } })

const day = client[':day'][':tags'][':slug?']
const [param, cookie] = [{ day: at, tags: ['a'] }, { view: { columns: 1 } }] as const
await day.$get({ param: { day: at, tags: ['a'] }, cookie, header: { 'X-Since': at, 'X-Tenant': 'a' } })
// @ts-expect-error The guard's header is missing.
await day.$get({ param: { ...param, tags: ['a'] }, cookie, header: { 'X-Since': at } })
// @ts-expect-error The day is missing.
await day.$get({ param: { tags: ['a'] }, cookie, header: { 'X-Since': at, 'X-Tenant': 'a' } })

await client.files['*'].$get({ param: { wildcard: 'a/b' } })
await client.tags[':name'].$get({ param: { name: 0 } })
expectTypeOf(client.tags[':name'].$url({ param: { name: 'C#' } })).toExtend<URL>()

// `hc` writes JSON itself, and throws for a bigint.
await hc<typeof app>('/').order.$put({ json: { id: '1', lines: [{ at, sku: 'a' }] } })
// @ts-expect-error
await hc<typeof app>('/').order.$put({ json: order })

// The answers are those of `hc`.
const users = createClient<typeof usersApp>('/')
await users.users.$get()
await users.users.$get({ query: { page: '2', filter: { since: at, tags: ['a'] } } })
expectTypeOf<InferResponseType<typeof users.users.$get, 200>['data']>().toEqualTypeOf<SentUser[]>()
for await (const { data } of readEvents(await users.users.events.$get())) expectTypeOf(data).toEqualTypeOf<SentUser>()

const MERGE = 'application/merge-patch+json'
const Note = v.object({ text: v.string() })
const Keys = v.object({ key: v.instance(Uint8Array), older: v.optional(v.array(v.instance(Uint8Array))) })
const merge = jsonBody(Note, { mediaTypes: [MERGE] })
const configured: string[] = [MERGE]
const bodies = new Hono()
  .get('/notes/:id', route({}, done))
  .patch(
    '/notes/:id',
    route({ body: merge, guards: { tenant }, responses: { 200: Note } }, ({ body, reply }) => reply.ok(body)),
  )
  .patch('/inline', route({ body: jsonBody({ mediaTypes: ['application/json-patch+json'] }) }, done))
  .patch('/either', route({ body: [merge, formBody(Note)] }, done))
  .patch('/both', route({ body: [merge, jsonBody(Note)] }, done))
  .patch('/listed', route({ body: jsonBody(Note, { mediaTypes: [MERGE, 'Application/JSON; charset=utf-8'] }) }, done))
  .patch('/configured', route({ body: jsonBody(Note, { mediaTypes: configured }) }, done))
  .put('/keys', route({ body: jsonBody(Keys), query: Keys, header: Keys }, done))
  .post('/keys', route({ body: formBody(Keys) }, done))
const api = createClient<typeof bodies>('/')

// A route that does not read `application/json` asks for its media type.
const json = { text: 'a' }
const note = { param: { id: '1' }, json, header: { 'X-Tenant': 'a' } }
const { $patch } = api.notes[':id']
await $patch({ ...note, header: { 'X-Tenant': 'a', 'Content-Type': MERGE } })
await $patch(note, { init: { headers: new Headers({ 'Content-Type': MERGE }) } })
await $patch(note, { headers: async () => ({ 'content-type': MERGE, 'X-Trace': '1' }) })
const patched = await $patch(note, { headers: { 'Content-Type': MERGE, 'X-Trace': '1' } })
if (patched.status === 200) expectTypeOf((await patched.json()).data).toEqualTypeOf<{ text: string }>()
expectTypeOf<InferRequestType<typeof $patch>['json']>().toEqualTypeOf<{ text: string }>()
expectTypeOf<InferResponseType<typeof $patch, 200>['data']>().toEqualTypeOf<{ text: string }>()
// @ts-expect-error It would be a 415.
await $patch(note)
// @ts-expect-error
await $patch(note, { headers: { 'Content-Type': 'application/json' } })
// @ts-expect-error
await api.inline.$patch({ json: [] })
await api.inline.$patch({ json: [], header: { 'content-type': 'application/json-patch+json' } })
// @ts-expect-error
await api.either.$patch({ json })
await api.either.$patch({ form: json })
await api.notes[':id'].$get({ param: { id: '1' } })
await Promise.all([api.both.$patch({ json }), api.listed.$patch({ json }), api.configured.$patch({ json })])
await createClient<typeof bodies>('/', { headers: { 'Content-Type': MERGE } }).notes[':id'].$patch(note)
await createClient<typeof bodies>('/', { init: { headers: { 'Content-Type': MERGE } } }).notes[':id'].$patch(note)
await hc<typeof bodies>('/').notes[':id'].$patch(note, { init: { headers: { 'Content-Type': MERGE } } })

// Bytes may be given as they are, or as the base64 that a response has for them.
const keys = { key: Uint8Array.of(1), older: [Uint8Array.of(2)] }
const texts = { key: 'AQ==', older: ['Ag=='] }
await api.keys.$put({ json: keys, query: keys, header: keys })
await api.keys.$put({ json: texts, query: texts, header: texts })
await api.keys.$post({ form: keys })
await hc<typeof bodies>('/').keys.$put({ json: texts, query: texts, header: texts })
await hc<typeof bodies>('/').keys.$post({ form: texts })
// @ts-expect-error `hc` would write an object of numbers.
await hc<typeof bodies>('/').keys.$put({ json: keys, query: texts, header: texts })
// @ts-expect-error Bytes are no text.
await api.both.$patch({ json: { text: keys.key } })
