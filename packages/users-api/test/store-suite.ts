import { beforeEach, describe, expect, test } from 'vitest'
import type { UserStore } from '../src/index.ts'

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))
const ids = (users) => users.map((user) => user.id)
const fields = (email, name = 'Ada') => ({ name, email, role: 'user', passwordHash: 'hash' })

/** Holds a store to `UserStore`. `open` gives two stores on one empty database, as two processes would have. */
export function describeStore(title, open) {
  describe(title, { timeout: 60_000 }, () => {
    let store: UserStore
    let stores: UserStore[]
    beforeEach(async () => {
      stores = await open()
      store = stores[0]
    })
    const race = (count, write) => times(count, (index) => write(stores[index % 2], index))
    const byName = (order, offset = 0, limit = 100) => store.page({ orderBy: 'name', order, offset, limit })
    async function addNames(names) {
      for (const [index, name] of names.entries()) await store.add(fields(`u${index}@example.com`, name))
    }

    test('starts empty', async () => {
      expect(await store.count()).toBe(0)
      expect(await store.get(1)).toBeUndefined()
      expect(await byName('asc')).toEqual([])
      expect(await store.scan(1, 'asc', 10)).toEqual([])
    })

    test('gives back what was added, with an id and a version', async () => {
      const user = { ...fields('Ada@Example.com'), id: 1, version: 1 }
      expect(await store.add(fields('Ada@Example.com'))).toEqual(user)
      expect(await stores[1].get(1)).toEqual(user)
      expect(await store.count()).toBe(1)
    })

    test.each([
      ['SQL', `Robert'); DROP TABLE users; -- ? ?1 $a "`],
      ['a number', '007'],
      ['spaces around it', '  Ada  '],
      ['a byte-order mark', '\ufeffAda'],
      ['emoji', '👩‍🔬 Ada'],
      ['nothing but an accent', '\u0301'],
      ['the longest sort key', '힣'.repeat(200)],
    ])('keeps a name with %s as it is', async (_, name) => {
      await store.add(fields('a@example.com', name))
      await store.add(fields('b@example.com'))
      await store.update(2, { name })
      expect((await byName('asc')).map((user) => [user.id, user.name])).toEqual([
        [1, name],
        [2, name],
      ])
    })

    test('never gives an id twice, and spends none on a refused user', async () => {
      await addNames(['Ada', 'Bob'])
      await store.remove(2)
      await store.add(fields('u0@example.com'))
      expect(await store.add(fields('new@example.com'))).toMatchObject({ id: 3 })
    })

    test('finds nobody at the highest id', async () => {
      await addNames(['Ada'])
      const id = Number.MAX_SAFE_INTEGER
      expect(await store.get(id)).toBeUndefined()
      expect(await store.update(id, { name: 'Eve' })).toBe('no-match')
      expect(await store.remove(id)).toBe('no-match')
    })

    describe('an email', () => {
      beforeEach(() => addNames(['Ada', 'Bob']))

      test('is taken in any case', async () => {
        expect(await store.add(fields('U0@EXAMPLE.COM'))).toBe('email-taken')
        expect(await store.update(2, { name: 'Eve', email: 'U0@example.com' })).toBe('email-taken')
        expect(await store.get(2)).toMatchObject({ name: 'Bob', version: 1 })
        expect(await store.count()).toBe(2)
      })

      test('can be respelt by its owner, and stays taken', async () => {
        expect(await store.update(1, { email: 'U0@example.com' })).toMatchObject({ email: 'U0@example.com' })
        expect(await store.add(fields('u0@example.com'))).toBe('email-taken')
      })

      test('is free again once changed or removed', async () => {
        await store.update(1, { email: 'other@example.com' })
        await store.remove(2)
        expect(await store.add(fields('u0@example.com'))).toMatchObject({ id: 3 })
        expect(await store.add(fields('u1@example.com'))).toMatchObject({ id: 4 })
        expect(await store.add(fields('other@example.com'))).toBe('email-taken')
      })

      test('goes to one of the adds and updates that race for it', async () => {
        const email = 'wanted@example.com'
        const outcomes = await race(8, (one, n) => (n < 2 ? one.update(n + 1, { email }) : one.add(fields(email))))
        expect(outcomes.filter((outcome) => outcome === 'email-taken')).toHaveLength(7)
        expect((await byName('asc')).filter((user) => user.email === email)).toHaveLength(1)
      })
    })

    describe('a write', () => {
      beforeEach(() => addNames(['Ada']))

      test('keeps the other fields, and raises the version even if nothing differs', async () => {
        const user = { ...fields('u0@example.com'), id: 1, role: 'admin' }
        expect(await store.update(1, { role: 'admin' })).toEqual({ ...user, version: 2 })
        expect(await store.update(1, { role: 'admin' })).toEqual({ ...user, version: 3 })
      })

      test('for another version changes nothing', async () => {
        expect(await store.update(1, { name: 'Eve' }, 2)).toBe('no-match')
        expect(await store.remove(1, 2)).toBe('no-match')
        expect(await store.get(1)).toMatchObject({ name: 'Ada', version: 1 })
      })

      test('that removes a user leaves no trace in a list', async () => {
        expect(await store.remove(1, 1)).toMatchObject({ id: 1 })
        expect([await store.count(), await byName('asc'), await store.scan(1, 'asc', 5)]).toEqual([0, [], []])
      })

      test('wins alone among those that race for one version', async () => {
        const outcomes = await race(8, (one, n) => (n === 5 ? one.remove(1, 1) : one.update(1, { name: `N${n}` }, 1)))
        expect(outcomes.filter((outcome) => outcome === 'no-match')).toHaveLength(7)
      })

      test('for no version loses no race, and no field of another write', async () => {
        const changes = [{ name: 'Eve' }, { email: 'eve@example.com' }, { role: 'admin' }]
        const outcomes = await race(30, (one, n) => one.update(1, changes[Math.min(n, 2)]))
        expect(new Set(outcomes.map((user) => user.version)).size).toBe(30)
        expect(await byName('asc')).toMatchObject([Object.assign({ version: 31 }, ...changes)])
      })

      test('is counted once when adds and removals race', async () => {
        const outcomes = await race(34, (one, n) => (n < 4 ? one.remove(1) : one.add(fields(`r${n}@example.com`))))
        expect(new Set(ids(outcomes.slice(4))).size).toBe(30)
        expect(await store.count()).toBe(30)
      })
    })

    describe('lists', () => {
      test('order names without regard to case and accents, then by code point, then by id', async () => {
        // JavaScript's own sort would put the emoji before the full-width letter.
        const sorted = ['ada', 'Ada', 'Ada Byron', 'Adam', 'Émile', 'Eve', ' zoe', 'Ωmega', '李', 'Ａ', '😀']
        await addNames([...sorted.slice(2).reverse(), 'ada', 'Ada'])
        expect((await byName('asc')).map((user) => user.name)).toEqual(sorted)
        expect((await byName('desc')).map((user) => user.name)).toEqual(sorted.toReversed())
      })

      test('follow a change of name', async () => {
        await addNames(['Ada', 'Bob', 'Cy'])
        await store.update(1, { name: 'Zoe' })
        expect(ids(await byName('asc'))).toEqual([2, 3, 1])
        expect(ids(await byName('desc', 1, 1))).toEqual([3])
      })

      test('page and scan by id as numbers, across gaps', async () => {
        await addNames(Array(12).fill('Ada'))
        await store.remove(9)
        expect(ids(await store.page({ orderBy: 'id', order: 'asc', offset: 7, limit: 3 }))).toEqual([8, 10, 11])
        expect(ids(await store.page({ orderBy: 'id', order: 'desc', offset: 9, limit: 5 }))).toEqual([2, 1])
        expect(ids(await store.scan(8, 'asc', 3))).toEqual([8, 10, 11])
        expect(ids(await store.scan(10, 'desc', 3))).toEqual([10, 8, 7])
        expect(ids(await store.scan(36 ** 10, 'desc', 1))).toEqual([12])
        expect([await store.scan(0, 'desc', 3), await store.scan(13, 'asc', 3)]).toEqual([[], []])
      })
    })
  })
}
