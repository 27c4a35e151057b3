import { pbkdf2Sync } from 'node:crypto'
import { expect, test } from 'vitest'
import { hashPassword } from './password.ts'

test('another PBKDF2 can check a hash from what it records', async () => {
  const [scheme, iterations, salt, hash] = (await hashPassword('cafe\u0301 au lait')).split('$')
  expect([scheme, iterations]).toEqual(['pbkdf2-sha256', '100000'])
  expect(pbkdf2Sync('caf\u00e9 au lait', Buffer.from(salt, 'base64'), 100_000, 32, 'sha256').toString('base64')).toBe(
    hash,
  )
})

test('one password hashes differently each time', async () => {
  expect(await hashPassword('analytical engine')).not.toBe(await hashPassword('analytical engine'))
})
