import { expect, test } from 'vitest'
import { z } from 'zod'
import { libraryOf } from '../model-of.ts'

const check = (schema) => () => libraryOf(schema).checkForOutput(schema)
const At = z.codec(z.iso.datetime(), z.date(), { decode: (text) => new Date(text), encode: (at) => at.toISOString() })

test.each([
  ['by itself', At],
  ['in a list of objects', z.array(z.object({ at: At.optional() }))],
  ['behind a lazy schema', z.lazy(() => z.object({ at: At }))],
])('a codec %s cannot stand for a response', (_kind, schema) => {
  expect(check(schema)).toThrow(/codec.*transform/)
})

test('a transform can, and so can a schema that names one further down', () => {
  expect(check(z.date().transform((at) => at.toISOString()))).not.toThrow()
  expect(check(z.lazy(() => Later))).not.toThrow()
  const Later = z.string()
})
