import { describeStore } from '@fetchsuite/users-api/store-suite'
import { expect, test } from 'vitest'
import { KvStore } from './kv-store.ts'

describeStore('Deno KV', async () => {
  const kv = await Deno.openKv(':memory:')
  return [await KvStore.open(kv), await KvStore.open(kv)]
})

// Users have such databases. Add a test for a later format, and never change this one.
test('a database of the first format opens', async () => {
  const kv = await Deno.openKv(':memory:')
  const user = { id: 7, version: 3, name: 'Émile', email: 'E@example.com', role: 'admin', passwordHash: 'hash' }
  await kv.set(['format'], 1)
  await kv.set(['totals'], { lastId: 8, count: 1 })
  await kv.set(['users', 7], { user, nameKey: 'emile' })
  await kv.set(['users_by_email', 'e@example.com'], { user, nameKey: 'emile' })
  await kv.set(['users_by_name', 'emile', 7], { user, nameKey: 'emile' })

  const store = await KvStore.open(kv)
  expect(await store.get(7)).toEqual(user)
  expect(await store.page({ orderBy: 'name', order: 'asc', offset: 0, limit: 5 })).toEqual([user])
  expect(await store.add({ ...user, email: 'e@example.com' })).toBe('email-taken')
  expect(await store.add({ ...user, email: 'f@example.com' })).toMatchObject({ id: 9 })
  expect(await store.count()).toBe(2)
})

test('a database of a later release is refused', async () => {
  const kv = await Deno.openKv(':memory:')
  await kv.set(['format'], 9999)
  await expect(KvStore.open(kv)).rejects.toThrow('A later release wrote format 9999')
})

test('a write that throws does not hold up the next', async () => {
  const store = await KvStore.open(await Deno.openKv(':memory:'))
  const user = { name: 'Ada', email: 'a@example.com', role: 'user', passwordHash: 'hash' }
  await expect(store.add({ ...user, name: 'a'.repeat(3000) })).rejects.toThrow(/key too large/i)
  expect(await store.add(user)).toMatchObject({ id: 1 })
})

test('a page is found past the 1,000 entries of one KV read', { timeout: 60_000 }, async () => {
  const store = await KvStore.open(await Deno.openKv(':memory:'))
  for (let n = 0; n < 1003; n++) await store.add({ name: 'A', email: `${n}@a.example`, role: 'user', passwordHash: '' })
  const page = await store.page({ orderBy: 'id', order: 'asc', offset: 1001, limit: 100 })
  expect(page.map((user) => user.id)).toEqual([1002, 1003])
})
