import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as z3 from 'zod/v3'
import { send } from '../../test/answers.ts'
import { LIBRARIES } from '../../test/libraries.ts'
import { FORM_TYPE, get, post } from '../../test/requests.ts'
import { bytesBody, formBody, jsonBody } from '../index.ts'

const json = (schema, value) => send({ body: jsonBody(schema) }, post(JSON.stringify(value)))

describe.each(LIBRARIES)('bytes in %s', (_name, { finish, object, list, optional, bytes }) => {
  const Key = finish(object({ key: bytes, older: optional(list(bytes)) }))
  const key = Uint8Array.of(251, 255)

  test.each([
    ['+/8=', [251, 255]],
    ['+/8', [251, 255]],
    ['-_8', [251, 255]],
    ['', []],
  ])('JSON reads %j', async (text, expected) => {
    expect((await json(Key, { key: text })).values.body).toEqual({ key: Uint8Array.from(expected) })
  })

  test('a query and a form read base64, also in a list', async () => {
    const fields = 'key=%2B%2F8%3D&older=AQ,Ag'
    const expected = { key, older: [Uint8Array.of(1), Uint8Array.of(2)] }
    expect((await send({ query: Key }, get(`/?${fields}`))).values.query).toEqual(expected)
    expect((await send({ body: formBody(Key) }, post(fields, FORM_TYPE))).values.body).toEqual(expected)
  })

  test.each(['secret!', 'A', 'AQ=', 'AQ==AQ==', ' /8A', 'AQ\n', 'é'])('%j is refused as no base64', async (text) => {
    const errors = [{ pointer: '#/key', code: 'base64', detail: 'must be bytes in base64' }]
    expect((await json(Key, { key: text })).json.errors).toMatchObject(errors)
    expect((await send({ query: Key }, get(`/?key=${encodeURIComponent(text)}`))).json.errors).toMatchObject(errors)
  })

  test.each([[[251, 255]], [{ 0: 251 }], [7]])('%j is not bytes', async (value) => {
    expect((await json(Key, { key: value })).json.errors).toMatchObject([{ pointer: '#/key' }])
  })

  test('a body of bytes is not decoded', async () => {
    const { values } = await send({ body: bytesBody(finish(bytes)) }, post('AQ==', {}))
    expect([...values.body]).toEqual([65, 81, 61, 61])
  })
})

test.each([
  [
    'valibot',
    v.pipe(
      v.instance(Uint8Array),
      v.check((bytes) => bytes.length === 1),
    ),
  ],
  [
    'zod',
    z
      .instanceof(Uint8Array)
      .refine((bytes) => bytes.length === 1)
      .describe('One byte'),
  ],
  ['zod 3', z3.instanceof(Uint8Array).refine((bytes) => bytes.length === 1)],
])('a check of %s sees the bytes', async (_name, schema) => {
  expect([(await json(schema, 'AQ==')).status, (await json(schema, 'AQI=')).status]).toEqual([204, 400])
})

test('text stays text where the schema also takes that', async () => {
  expect((await json(v.union([v.instance(Uint8Array), v.string()]), 'AQ==')).values.body).toBe('AQ==')
})
