import { beforeAll, describe, expect, test } from 'vitest'

const HOUR = 3_600_000

/** Outlasts a claim of one millisecond. */
export const expiry = () => new Promise((resolve) => setTimeout(resolve, 25))

export const claimOf = (id, owner, record = `of ${owner}`, ttlMs = HOUR) => ({ id, owner, record, ttlMs })

/** What every idempotency store must do. `open` gives two stores on one database, as two processes would have. */
export function describeIdempotencyStore(name, open) {
  describe(`idempotency keys in ${name}`, () => {
    let one: unknown
    let other: unknown
    beforeAll(async () => {
      ;[one, other] = await open()
    })
    const withId = (title, run) => test(title, () => run(crypto.randomUUID()))

    withId('the first owner gets the id, and the next ones its record', async (id) => {
      expect(await one.claim(claimOf(id, 'a'))).toBeUndefined()
      expect(await other.claim(claimOf(id, 'b'))).toBe('of a')
      expect(await one.claim(claimOf(id, 'c'))).toBe('of a')
      expect(await other.claim(claimOf(`${id}0`, 'b'))).toBeUndefined()
    })

    withId('of 40 owners who race, one wins', async (id) => {
      const claims = Array.from({ length: 40 }, (_, n) => (n % 2 ? one : other).claim(claimOf(id, `${n}`)))
      const answers = await Promise.all(claims)
      expect(answers.filter((held) => held !== undefined)).toEqual(Array(39).fill(`of ${answers.indexOf(undefined)}`))
    })

    withId('of 40 owners who race for an expired claim, one wins', async (id) => {
      await one.claim(claimOf(id, 'crashed', 'lease', 1))
      await expiry()
      const claims = Array.from({ length: 40 }, (_, n) => (n % 2 ? one : other).claim(claimOf(id, `${n}`)))
      const answers = await Promise.all(claims)
      expect(answers.filter((held) => held !== undefined)).toEqual(Array(39).fill(`of ${answers.indexOf(undefined)}`))
    })

    withId('an owner replaces its own record, and its time to live', async (id) => {
      await one.claim(claimOf(id, 'a', 'lease'))
      expect(await one.claim(claimOf(id, 'a', 'answer'))).toBeUndefined()
      expect(await other.claim(claimOf(id, 'b'))).toBe('answer')
      await one.claim(claimOf(id, 'a', 'answer', 1))
      await expiry()
      expect(await other.claim(claimOf(id, 'b'))).toBeUndefined()
    })

    withId('an owner whose lease ran out still writes, if nobody else has come', async (id) => {
      await one.claim(claimOf(id, 'slow', 'lease', 1))
      await expiry()
      expect(await one.claim(claimOf(id, 'slow', 'answer'))).toBeUndefined()
      expect(await other.claim(claimOf(id, 'b'))).toBe('answer')
    })

    withId('an owner whose lease ran out can neither replace nor release the next one’s record', async (id) => {
      await one.claim(claimOf(id, 'slow', 'lease', 1))
      await expiry()
      await other.claim(claimOf(id, 'next'))
      expect(await one.claim(claimOf(id, 'slow', 'answer'))).toBe('of next')
      await one.release(id, 'slow')
      expect(await one.claim(claimOf(id, 'c'))).toBe('of next')
    })

    withId('a release frees the id, and may be repeated', async (id) => {
      await one.claim(claimOf(id, 'a'))
      await one.release(id, 'a')
      await one.release(id, 'a')
      expect(await other.claim(claimOf(id, 'b'))).toBeUndefined()
    })

    test.each([
      ['JSON', '{"a":1}'],
      ['digits', '007'],
      ['quotes and escapes', `'"; -- \\n\r\n?$1`],
      ['characters of several bytes, across any cut', `a${'é€😀'.repeat(20_000)}`],
      ['the largest answer, by default', 'x'.repeat(720_000)],
    ])('a record comes back as it was: %s', async (_, record) => {
      const id = crypto.randomUUID()
      await one.claim(claimOf(id, 'a', record))
      expect((await other.claim(claimOf(id, 'b'))) === record).toBe(true)
      await one.claim(claimOf(id, 'a', 'short'))
      expect(await other.claim(claimOf(id, 'b'))).toBe('short')
    })

    test.each([365 * 24 * HOUR, Number.MAX_SAFE_INTEGER])('a claim may last for %i ms', async (ttlMs) => {
      const id = crypto.randomUUID()
      await one.claim(claimOf(id, 'a', 'answer', ttlMs))
      await expiry()
      expect(await other.claim(claimOf(id, 'b'))).toBe('answer')
    })
  })
}
