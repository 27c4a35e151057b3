import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { invalid, read, send } from '../../test/answers.ts'
import { FORM_TYPE, field, file, get, multipart, post } from '../../test/requests.ts'
import { formBody, jsonBody } from '../index.ts'

describe('zod', () => {
  const Tree = z.object({
    id: z.number(),
    get kids() {
      return z.array(Tree).optional()
    },
  })

  test.each([
    ['number', z.number(), 'a=1.5', 1.5],
    ['integer', z.int().min(1), 'a=2', 2],
    ['bigint', z.bigint(), 'a=9007199254740993', 9007199254740993n],
    ['boolean', z.boolean(), 'a=off', false],
    ['date', z.date(), 'a=2025-03-04', new Date('2025-03-04')],
    ['string', z.string(), 'a=007', '007'],
    ['empty string', z.string(), 'a=', ''],
    ['empty email address', z.email().optional(), 'a=', undefined],
    ['empty text with a minimum', z.string().min(1).optional(), 'a=', undefined],
    ['empty number with a default', z.number().default(3), 'a=', 3],
    ['empty coerced number', z.coerce.number().optional(), 'a=', undefined],
    ['nullable', z.number().nullable(), 'a=1', 1],
    ['literal', z.literal(5), 'a=5', 5],
    ['enum', z.enum({ Low: 1, High: 2 }), 'a=2', 2],
    ['union with a string', z.union([z.number(), z.string()]), 'a=5', '5'],
    ['union with a word', z.union([z.literal('all'), z.number()]), 'a=5', 5],
    ['union with a format', z.union([z.uuid(), z.number()]), 'a=5', 5],
    ['transform', z.string().transform(Number), 'a=5', 5],
    ['preprocessed list', z.preprocess((text) => text.split(','), z.array(z.string())), 'a=x,y', ['x', 'y']],
    ['number beside a Unicode pattern', z.union([z.string().regex(/^[\u{1F600}-\u{1F64F}]$/u), z.number()]), 'a=1', 1],
    ['schema with a slash in its name', z.number().meta({ id: 'a/b' }), 'a=1', 1],
    ['async check', z.number().refine(async () => true), 'a=5', 5],
    ['list of numbers', z.array(z.number()), 'a=1,2&a=3', [1, 2, 3]],
    ['list of texts', z.array(z.string()), 'a=1,2', ['1,2']],
    ['list of addresses', z.array(z.email()), 'a=a@b.co,c@d.co', ['a@b.co', 'c@d.co']],
    ['tuple', z.tuple([z.number(), z.boolean()]), 'a=1,1', [1, true]],
    ['object', z.object({ b: z.number() }), 'a[b]=1', { b: 1 }],
    ['record', z.record(z.string(), z.number()), 'a.x=1', { x: 1 }],
    ['intersection', z.object({ b: z.number() }).and(z.object({ c: z.boolean() })), 'a.b=1&a.c=1', { b: 1, c: true }],
    ['recursive object', Tree, 'a.id=1&a.kids[0].id=2', { id: 1, kids: [{ id: 2 }] }],
    ['named schema', z.number().meta({ id: 'Count' }), 'a=1', 1],
    [
      'discriminated union',
      z.discriminatedUnion('by', [
        z.object({ by: z.literal('code'), is: z.string() }),
        z.object({ by: z.literal('id'), is: z.number() }),
      ]),
      'a.by=id&a.is=7',
      { by: 'id', is: 7 },
    ],
  ])('converts a %s', async (_name, schema, text, a) => {
    expect(await read({ query: z.object({ a: schema }) }, get(`/?${text}`))).toEqual({ a })
  })

  test('reads checkboxes and files', async () => {
    const body = formBody(z.object({ agree: z.boolean(), news: z.boolean().optional(), cv: z.file().optional() }))
    expect(await read({ body }, post('x=1', FORM_TYPE))).toEqual({ agree: false })
    const { cv } = await read({ body }, multipart([field('agree', 'on'), file('cv', 'cv.txt', 'hi')]))
    expect(await cv.text()).toBe('hi')
  })

  test('reads headers in any case', async () => {
    const header = z.strictObject({ 'X-Tries': z.number() })
    expect(await read({ header }, get('/', { 'x-tries': '3', accept: '*/*' }))).toEqual({ 'X-Tries': 3 })
  })

  test('refuses a rounded integer only where it is kept', async () => {
    const body = jsonBody(z.object({ a: z.number() }))
    expect(await read({ body }, post('{"a":9007199254740993}'))).toEqual(invalid('#/a precision'))
    expect(await read({ body }, post('{"a":1,"b":9007199254740993}'))).toEqual({ a: 1 })
  })

  test('locates errors, keeps an author’s message and quotes nothing', async () => {
    const schema = z.strictObject({ a: z.string(), b: z.number(), c: z.enum(['x']), d: z.string().min(9, 'Too short') })
    const { json, text } = await send(
      { body: jsonBody(schema) },
      post('{"b":"SECRET","c":"SECRET","d":"SECRET","e":1}'),
    )
    expect(json.errors.map(({ pointer, code }) => `${pointer} ${code}`)).toEqual([
      '#/a required',
      '#/b invalid_type',
      '#/c invalid_value',
      '#/d too_small',
      '#/e unknown_key',
    ])
    expect(json.errors[3].detail).toBe('Too short')
    expect(text).not.toContain('SECRET')
  })
})

describe('a Standard Schema without JSON Schema', () => {
  const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'other', validate } })

  test('gets text as it is', async () => {
    const query = schemaOf(async (value) => ({ value }))
    expect(await read({ query }, get('/?a=1&b=2&b=3'))).toEqual({ a: '1', b: ['2', '3'] })
  })

  test('has a message that quotes the input replaced', async () => {
    const query = schemaOf(({ a }) => ({ issues: [{ message: `must be short (was "${a}")`, path: [{ key: 'a' }] }] }))
    const { json } = await send({ query }, get('/?a=SECRET'))
    expect(json.errors).toEqual([{ in: 'query', pointer: '#/a', code: 'invalid', detail: 'is invalid' }])
  })

  test('keeps a message that does not', async () => {
    const query = schemaOf(() => ({ issues: [{ message: 'must be short', path: ['a'] }] }))
    expect((await send({ query }, get('/?a=SECRET'))).json.errors[0].detail).toBe('must be short')
  })
})
