// demo.test.ts copies this beside the types that openapi-typescript writes, then checks it against them and runs it.
import createClient from 'openapi-fetch'
import type { paths } from './paths.ts'

/** Takes one user through the API, and gives what each step saw. */
export async function drive(baseUrl: string) {
  const client = createClient<paths>({ baseUrl })
  const body = { name: 'Grace', email: 'grace@example.com', password: 'a first compiler', role: 'admin' } as const

  const created = await client.POST('/users', { body })
  if (!created.data) throw new Error(created.error.title)
  const path = { id: created.data.data.id }
  const taken = await client.POST('/users', { body })
  const batch = await client.POST('/users/batch', { body: { users: [body] } })
  // @ts-expect-error The document knows the roles.
  const invalid = await client.POST('/users', { body: { ...body, role: 'root' } })
  const page = await client.GET('/users', { params: { query: { size: 1, order: 'desc' } } })

  const etag = created.response.headers.get('etag') ?? ''
  const unchanged = await client.GET('/users/{id}', { params: { path, header: { 'If-None-Match': etag } } })
  const change = { params: { path, header: { 'If-Match': etag } }, body: { name: 'Grace Hopper' } }
  const changed = await client.PATCH('/users/{id}', change)
  const stale = await client.PATCH('/users/{id}', change)
  const removed = await client.DELETE('/users/{id}', { params: { path } })
  const missing = await client.GET('/users/{id}', { params: { path } })

  return {
    taken: taken.error?.type,
    batch: batch.error?.type === '/errors/batch-incomplete' && batch.error.results.map(({ status }) => status),
    invalid: invalid.error?.type === '/errors/validation-error' && invalid.error.errors.map(({ pointer }) => pointer),
    page: [page.data?.data.map(({ name }) => name), page.data?.meta.pageSize],
    changed: changed.data?.data.name,
    statuses: [unchanged, stale, removed, missing].map(({ response }) => response.status),
  }
}
