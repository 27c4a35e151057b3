import { expect, test } from 'vitest'
import { send } from '../../test/answers.ts'
import { post } from '../../test/requests.ts'
import { jsonBody } from '../index.ts'

const detailOf = async (text) => (await send({ body: jsonBody() }, post(text))).json.detail
const tellsPlace = !('Bun' in globalThis)

test.each([
  ['{"a":1,}', 1, 8],
  ['{\n  "a": 1\n  "b": 2\n}', 3, 3],
  ['{"a":1}\r\nx', 2, 1],
  ['[1,\n', 2, 1],
])('%j is not JSON from line %i, column %i, where the engine says so', async (text, line, column) => {
  const place = tellsPlace ? ` at line ${line}, column ${column}` : ''
  expect(await detailOf(text)).toBe(`The body is not valid JSON${place}.`)
})

test.each(['secret', 'x JSON at position 7'])('%j is neither quoted nor taken for a place', async (text) => {
  expect(await detailOf(text)).toBe('The body is not valid JSON.')
})
