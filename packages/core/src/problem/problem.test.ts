import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { serve } from '../../test/answers.ts'
import { get } from '../../test/requests.ts'
import { badRequest, conflict, defineProblem, forbidden, notFound, Problem, problem, unauthorized } from '../index.ts'

const thrown = (error, spec = {}) => serve(spec, () => Promise.reject(error), get('/teams/7?key=SECRET'))

test('a thrown problem is the answer, with the path as its instance', async () => {
  const { status, headers, json } = await thrown(problem(429, { detail: 'Wait.', headers: { 'Retry-After': '60' } }))
  expect([status, headers.get('content-type'), headers.get('retry-after')]).toEqual([
    429,
    'application/problem+json',
    '60',
  ])
  expect(json).toEqual({
    type: 'about:blank',
    title: 'Too Many Requests',
    status: 429,
    detail: 'Wait.',
    instance: '/teams/7',
  })
})

test.each([
  [badRequest, 400, 'Bad Request'],
  [unauthorized, 401, 'Unauthorized'],
  [forbidden, 403, 'Forbidden'],
  [notFound, 404, 'Not Found'],
  [conflict, 409, 'Conflict'],
])('shortcut %# has its status and title', async (make, status, title) => {
  expect(make('Why.')).toBeInstanceOf(Error)
  expect(await make('Why.').getResponse().json()).toEqual({ type: 'about:blank', title, status, detail: 'Why.' })
})

test.each([
  [407, 'Proxy Authentication Required'],
  [413, 'Content Too Large'],
  [417, 'Expectation Failed'],
  [422, 'Unprocessable Content'],
  [428, 'Precondition Required'],
  [451, 'Unavailable For Legal Reasons'],
  [470, 'Bad Request'],
  [503, 'Service Unavailable'],
  [505, 'HTTP Version Not Supported'],
  [599, 'Internal Server Error'],
])('%i is titled %s', (status, title) => expect(problem(status).title).toBe(title))

test.each([200, 399, 600, 404.5, Number.NaN])('%d is no status for a problem', (status) => {
  expect(() => problem(status)).toThrow(/400 to 599/)
})

test('extensions are flat, and replace no standard member', async () => {
  const extensions = { status: 200, type: 'x', title: 'x', detail: 'x', instance: 'x', balance: 30n, constructor: 1 }
  expect((await thrown(problem(402, { extensions }))).json).toEqual({
    type: 'about:blank',
    title: 'Payment Required',
    status: 402,
    instance: '/teams/7',
    balance: '30',
    constructor: 1,
  })
})

test('an extension that cannot be written gives a logged 500', async () => {
  const loop = {}
  loop.loop = loop
  const { status, lines } = await thrown(problem(409, { extensions: loop }))
  expect([status, lines.map((line) => line.level)]).toEqual([500, ['error']])
})

test('with derives a copy', async () => {
  const base = problem(409, { detail: 'A.', extensions: { a: 1 }, headers: { a: '1' }, cause: 'why' })
  const copy = base.with({ detail: 'B.', extensions: { b: 2 }, headers: { b: '2' } })
  const response = copy.getResponse()
  expect(await response.json()).toMatchObject({ status: 409, detail: 'B.', a: 1, b: 2 })
  expect([response.headers.get('a'), response.headers.get('b'), copy.cause, copy.message]).toEqual([
    '1',
    '2',
    'why',
    'B.',
  ])
  expect([base.detail, base.extensions]).toEqual(['A.', { a: 1 }])
})

test('a problem that is returned is answered like one that is thrown', async () => {
  expect((await serve({}, () => notFound())).status).toBe(404)
})

describe('defineProblem', () => {
  const Taken = defineProblem('email-taken', { status: 409, title: 'Email already in use' })
  const Short = defineProblem('short', { status: 409, title: 'Short', extensions: v.object({ left: v.number() }) })

  test.each([
    [undefined, '/errors/email-taken'],
    ['https://api.example.com', 'https://api.example.com/errors/email-taken'],
    ['https://api.example.com/v1/', 'https://api.example.com/v1/errors/email-taken'],
  ])('under the base URL %s has the type %s', async (problemBaseUrl, type) => {
    expect((await thrown(Taken(), { problemBaseUrl })).json).toMatchObject({
      type,
      title: 'Email already in use',
      status: 409,
    })
  })

  test('leaves a type of its own alone', async () => {
    const { json } = await thrown(problem(400, { type: 'urn:x' }), { problemBaseUrl: 'https://api.example.com' })
    expect(json.type).toBe('urn:x')
  })

  test('takes a detail or an init, with or without new', () => {
    const details = [Taken('A.'), new Taken('A.'), Taken({ detail: 'A.' })].map((made) => made.detail)
    expect(details).toEqual(['A.', 'A.', 'A.'])
  })

  test('is known by instanceof', () => {
    const made = Taken().with({ detail: 'A.' })
    expect([made instanceof Taken, made instanceof Problem, made instanceof Short]).toEqual([true, true, false])
  })

  test('sends only the extensions that it declares', async () => {
    const { json } = await thrown(Short({ extensions: { left: 2, cost: 9 } }))
    expect([json.left, json.cost]).toEqual([2, undefined])
  })

  test('refuses a slug that is no path segment', () => {
    expect(() => defineProblem('a/b', { status: 400, title: 'x' })).toThrow(/slug/)
  })
})

test.each([
  ['extension', /with extensions/],
  ['schema', /nothing enforces it/],
])('a kind whose schema is under %s throws, since nothing would be filtered', (key, advice) => {
  expect(() => defineProblem('taken', { status: 409, title: 'Taken', [key]: v.object({}) })).toThrow(advice)
})
