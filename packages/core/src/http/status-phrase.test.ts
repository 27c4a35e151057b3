import { expect, test } from 'vitest'
import { problem } from '../index.ts'

test.each([
  [505, 'HTTP Version Not Supported'],
  [506, 'Variant Also Negotiates'],
  [507, 'Insufficient Storage'],
  [508, 'Loop Detected'],
  [509, 'Internal Server Error'],
  [510, 'Not Extended'],
  [511, 'Network Authentication Required'],
])('a %i has the title %s', (status, title) => expect(problem(status).title).toBe(title))
