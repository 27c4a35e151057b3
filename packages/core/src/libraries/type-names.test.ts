import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { send } from '../../test/answers.ts'
import { post } from '../../test/requests.ts'
import { jsonBody } from '../index.ts'

const never = () => false

test.each([
  ['is invalid', v.custom(never)],
  ['must match one of the allowed forms', v.union([v.custom(never), v.string()])],
  ['must be an error', v.instance(Error)],
  ['must be a url', v.instance(URL)],
  ['must be undefined', v.undefined()],
  ['must be bytes in base64', v.instance(Uint8Array)],
  ['must be bytes in base64', z.instanceof(Uint8Array)],
  ['must be an ArrayBuffer', z.instanceof(ArrayBuffer)],
  ['is not allowed', z.never()],
])('a number in place of an unusual type is told: %s', async (detail, schema) => {
  const { json } = await send({ body: jsonBody(schema) }, post('1'))
  expect(json.errors[0].detail).toBe(detail)
})
