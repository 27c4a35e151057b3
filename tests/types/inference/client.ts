import type { CursorMeta, FieldError, PageMeta } from '@fetchsuite/core'
import { fieldErrors, readEvents, readNdjson, readProblem, toSearchParams } from '@fetchsuite/core/client'
import { hc, type InferResponseType } from 'hono/client'
import { expectTypeOf } from 'vitest'
import type { app } from './app.ts'
import type { SentUser } from './schemas.ts'

const client = hc<typeof app>('/', { buildSearchParams: toSearchParams })
declare const file: File

// Input is what each schema takes.
await client.users.$get()
await client.users.$get({ query: { page: '2', filter: { since: new Date(), tags: ['a'] } } })
await client.users.$post({ form: { name: 'Ada', role: 'admin' } })
await client.files.$post({ form: { file, size: 1, 'address.city': 'Oslo' }, header: { 'X-Try': 1 } })
await client.notes.$post(undefined, { init: { body: 'text' } })
await client.teams[':team'][':id'].$get({ param: { team: 'a', id: 1 } })
await client.posts[':slug?'].$get({ param: { slug: undefined } })
// @ts-expect-error A date is not a number.
await client.users.$get({ query: { filter: { since: 1, tags: [] } } })
// @ts-expect-error Only a number's text stands for it.
await client.users.$get({ query: { page: 'two' } })
// @ts-expect-error No such role.
await client.users.$post({ json: { name: 'Ada', role: 'root' } })
// @ts-expect-error The body is missing.
await client.users[':id'].$put({ param: { id: '1' } })
// @ts-expect-error The header is missing.
await client.files.$post({ form: { file, size: 1 } })
// @ts-expect-error `hc` would send "[object Object]".
await client.files.$post({ form: { file, size: 1, address: { city: 'Oslo' } }, header: { 'X-Try': 1 } })
// @ts-expect-error The id is missing.
await client.teams[':team'][':id'].$get({ param: { team: 'a' } })
// @ts-expect-error `hc` would leave ":slug?" in the URL.
await client.posts[':slug?'].$get({ param: {} })

// The status narrows the body, and the type narrows a problem.
const created = await client.users.$post({ json: { name: 'Ada' } })
expectTypeOf(created.status).toEqualTypeOf<201 | 400 | 408 | 409 | 413 | 415 | 500>()
if (created.ok) expectTypeOf((await created.json()).data).toEqualTypeOf<SentUser>()
else expectTypeOf(fieldErrors(await created.json())).toEqualTypeOf<Record<string, string[]>>()
if (created.status === 409) {
  const problem = await created.json()
  if (problem.type === '/errors/over-quota') expectTypeOf(problem.resetsAt).toBeString()
  else expectTypeOf(problem).not.toHaveProperty('resetsAt')
}
if (created.status === 400) {
  const problem = await created.json()
  if (problem.type === '/errors/validation-error') expectTypeOf(problem.errors).toEqualTypeOf<FieldError[]>()
}
if (created.status === 500) expectTypeOf((await created.json()).requestId).toBeString()
expectTypeOf((await readProblem(created)).title).toBeString()

const param = { id: 1 }
expectTypeOf((await client.users.feed.$get()).status).toEqualTypeOf<200 | 500>()
expectTypeOf((await client.users[':id'].$get({ param })).status).toEqualTypeOf<200 | 304 | 400 | 412 | 500>()
expectTypeOf((await client.users[':id'].$put({ param, json: { name: '' } })).status).toEqualTypeOf<
  204 | 400 | 401 | 408 | 413 | 415 | 500
>()
expectTypeOf<InferResponseType<typeof client.users.$get, 200>['data']>().toEqualTypeOf<SentUser[]>()
expectTypeOf<InferResponseType<typeof client.users.$get, 200>['meta']>().toEqualTypeOf<PageMeta>()
expectTypeOf<InferResponseType<typeof client.users.feed.$get, 200>['meta']>().toEqualTypeOf<CursorMeta>()

// Without `responses`, the successes are what the handler returns.
expectTypeOf<InferResponseType<typeof client.files.$post, 201>['data']>().toEqualTypeOf<{ at: string }>()
expectTypeOf<InferResponseType<typeof client.files.$post, 204>>().toBeNull()
expectTypeOf<InferResponseType<(typeof client.teams)[':team'][':id']['$get'], 203>>().toEqualTypeOf<{ id: number }>()
expectTypeOf((await client.echo.$post({ json: param })).status).toEqualTypeOf<200 | 400 | 422>()

for await (const user of readNdjson(await client.users.export.$get())) expectTypeOf(user).toEqualTypeOf<SentUser>()
for await (const { data } of readEvents(await client.users.events.$get())) expectTypeOf(data).toEqualTypeOf<SentUser>()
for await (const item of readNdjson(await client.users.events.$get())) expectTypeOf(item).toBeNever()
for await (const item of readNdjson(await fetch('/'))) expectTypeOf(item).toBeUnknown()
for await (const user of readNdjson<SentUser>(await fetch('/'))) expectTypeOf(user).toEqualTypeOf<SentUser>()
