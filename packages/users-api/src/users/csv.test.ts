import { expect, test } from 'vitest'
import { toCsv } from './csv.ts'

async function* one(name: string, email = 'ada@example.com') {
  yield { id: 1, name, email, role: 'user' as const, passwordHash: 'hush' }
}

test.each([
  ['Ada', '"Ada"'],
  ['Jean-Luc = 1', '"Jean-Luc = 1"'],
  ['Lovelace, "Ada"', '"Lovelace, ""Ada"""'],
  ['",=1+1', '""",=1+1"'],
  ...['=1+1', '+1', '-1', '@SUM(A1)', '\tAda', '\rAda', ' =1', '＝1'].map((name) => [name, `"'${name}"`]),
])('the name %j stays one cell of text', async (name, cell) => {
  expect(await toCsv(one(name))).toBe(`id,name,email,role\r\n1,${cell},"ada@example.com",user\r\n`)
})

test('an email stays text too', async () => {
  expect(await toCsv(one('Ada', '+1@example.com'))).toContain(`,"'+1@example.com",`)
})
