import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { send } from '../../test/answers.ts'
import { get, post } from '../../test/requests.ts'
import { jsonBody, validate } from '../index.ts'

const errorsOf = (schema, value) =>
  validate(schema, value).then(
    () => [],
    (error) => error.extensions.errors,
  )
const checked = (action) => v.pipe(v.any(), action)

test.each([
  [v.string(), 1, 'must be a string'],
  [v.number(), 'x', 'must be a number'],
  [v.boolean(), 'x', 'must be true or false'],
  [v.bigint(), 'x', 'must be an integer'],
  [v.strictObject({}), 'x', 'must be an object'],
  [v.tupleWithRest([], v.any()), 'x', 'must be an array'],
  [v.null(), 'x', 'must be null'],
  [v.pipe(v.string(), v.toNumber()), 'x', 'must be a valid number'],
  [checked(v.minEntries(1)), {}, 'must have at least 1 entry'],
  [v.file(), 'x', 'must be a file'],
  [v.literal('a'), 'x', 'must be "a"'],
  [v.picklist(['asc', 'desc']), 'x', 'must be one of ("asc" | "desc")'],
  [v.union([v.object({ a: v.any() }), v.array(v.any())]), 'x', 'must match one of the allowed forms'],
  [v.nonNullable(v.any()), null, 'must be other than null'],
  [v.string(), undefined, 'is required'],
  [checked(v.minValue(1)), 0, 'must be at least 1'],
  [checked(v.ltValue(1)), 1, 'must be less than 1'],
  [checked(v.notValue(1)), 1, 'must be other than 1'],
  [checked(v.maxValue(new Date(0))), new Date(1), 'must be at most 1970-01-01T00:00:00.000Z'],
  [checked(v.minLength(2)), 'x', 'must have at least 2 characters'],
  [checked(v.maxLength(1)), [1, 2], 'must have at most 1 item'],
  [checked(v.maxSize(2)), new Blob(['abc']), 'must have at most 2 bytes'],
  [checked(v.nonEmpty()), '', 'must not be empty'],
  [checked(v.integer()), 1.5, 'must be an integer'],
  [checked(v.multipleOf(5)), 1, 'must be a multiple of 5'],
  [checked(v.email()), 'x', 'must be a valid email'],
  [checked(v.uuid()), 'x', 'must be a valid uuid'],
  [checked(v.regex(/^a$/)), 'x', 'must match /^a$/'],
  [checked(v.startsWith('a')), 'x', 'must start with "a"'],
  [checked(v.excludes('x')), 'x', 'must exclude "x"'],
  [checked(v.check(() => false)), 'x', 'is invalid'],
])('rule %# is worded from the rule alone', async (schema, value, detail) => {
  expect((await errorsOf(schema, value))[0].detail).toBe(detail)
})

test('no check that valibot exports quotes its input, or words its rule with a gap', async () => {
  const failed = new Set()
  const checks = new Set()
  const inputs = [
    'SECRET',
    ' SECRET SECRET',
    '',
    7777.5,
    Infinity,
    ['SECRET'],
    { a: 'SECRET' },
    new Blob(['SECRET']),
    new Set([7777]),
  ]
  const requirements = [
    [],
    [1],
    [6],
    [99],
    [7777.5],
    ['a'],
    ['E'],
    [['a']],
    [['md5']],
    [/^a$/],
    [() => false],
    ['en', 1],
    ['en', 9],
  ]
  for (const make of Object.values(v)) {
    for (const args of requirements) {
      const action = await Promise.resolve()
        .then(() => make(...args))
        .catch(() => undefined)
      // A surplus argument would be taken for the author's own message.
      if (action?.kind !== 'validation' || action.message !== undefined || args.length < make.length - 1) continue
      checks.add(action.type)
      for (const input of inputs) {
        for (const { detail } of await errorsOf(v.pipeAsync(v.any(), action), input).catch(() => [])) {
          failed.add(action.type)
          if (!args.includes(7777.5))
            expect(`${action.type}: ${detail}`).not.toMatch(/SECRET|7777|undefined|NaN|\[object/)
          expect(detail).toMatch(/^(must|is) /)
        }
      }
    }
  }
  expect(failed.size).toBeGreaterThan(checks.size * 0.85)
  expect(checks.size).toBeGreaterThan(70)
})

describe('an author’s message', () => {
  test.each([
    ['on a check', v.pipe(v.string(), v.minLength(9, 'Too short'))],
    [
      'from a function',
      v.pipe(
        v.string(),
        v.minLength(9, () => 'Too short'),
      ),
    ],
    ['from v.message', v.message(v.pipe(v.string(), v.minLength(9)), 'Too short')],
    [
      'from rawCheck',
      v.pipe(
        v.string(),
        v.rawCheck(({ addIssue }) => addIssue({ message: 'Too short' })),
      ),
    ],
  ])('%s is kept', async (_name, schema) => expect((await errorsOf(schema, 'x'))[0].detail).toBe('Too short'))
})

test('the message option words errors from the rule, and leaves an author’s alone', async () => {
  const seen = []
  const message = (issue, request) => {
    seen.push(issue)
    return issue.code === 'min_length' ? `${request.headers.get('accept-language')}: ${issue.requirement}` : undefined
  }
  const short = (text) => v.pipe(v.string(), v.minLength(9, text))
  const query = v.object({ a: short(), b: short('Mine'), c: v.number() })
  const { json } = await send({ query, message }, get('/?a=SECRET&b=SECRET&c=SECRET', { 'accept-language': 'nb' }))
  expect(json.errors.map((error) => error.detail)).toEqual(['nb: 9', 'Mine', 'must be a number'])
  expect(JSON.stringify(seen)).not.toContain('SECRET')
})

test.each([
  ['a/b~c', '#/a~1b~0c'],
  ['é #%"', '#/%C3%A9%20%23%25%22'],
  ['', '#/'],
  ['\ud800', '#/%EF%BF%BD'],
])('the key %j has the pointer %s', async (key, pointer) => {
  const body = jsonBody(v.record(v.string(), v.string()))
  expect((await send({ body }, post(JSON.stringify({ [key]: 1 })))).json.errors[0].pointer).toBe(pointer)
})
