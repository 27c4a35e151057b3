import { expect, test } from 'vitest'
import { readPublicApi } from './public-api.ts'

test('each entry point exports the names that it did before', async () => {
  const sections = readPublicApi().map(async ({ specifier, exports }) => {
    const values = Object.keys(await import(specifier))
    expect(exports.map(({ name }) => name)).toEqual(expect.arrayContaining(values))
    const lines = exports.map(({ name }) => `  ${values.includes(name) ? '' : 'type '}${name}\n`)
    return `${specifier}\n${lines.join('')}`
  })
  await expect((await Promise.all(sections)).join('\n')).toMatchFileSnapshot('exports.txt')
})
