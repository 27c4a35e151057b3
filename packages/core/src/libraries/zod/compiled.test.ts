import 'zod/compile'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { read } from '../../../test/answers.ts'
import { post } from '../../../test/requests.ts'
import { jsonBody } from '../../index.ts'

const body = jsonBody(z.array(z.record(z.enum(['a']), z.coerce.number())))
const ask = (value) => read({ body }, post(JSON.stringify(value)))

test.each([1, 2000])('%i rows are taken and refused as usual when zod compiles every schema', async (count) => {
  expect(await ask(Array(count).fill({ a: '1' }))).toEqual(Array(count).fill({ a: 1 }))
  expect((await ask(Array(count).fill({ a: 'x' }))).invalid[0]).toBe('#/0/a invalid_type')
})
