import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { keyed, setUp } from '../../test/idempotent-route.ts'
import { bearer } from '../guard.ts'
import { memoryStore } from '../idempotency.ts'
import { conflict, jsonBody } from '../index.ts'

const post = (key, data = { email: 'ada' }, init = {}) => keyed(key, { body: JSON.stringify(data), ...init })
const withCheck = (isFree) => v.object({ email: v.pipe(v.string(), v.check(isFree)) })
const inBody = (isFree) => ({ body: jsonBody(withCheck(isFree)) })

/** A route whose check holds until its handler has begun. */
function signUp(specOf = inBody, options = {}, wait = undefined) {
  let isFree = true
  async function handle({ reply }, run) {
    isFree = false
    await wait?.()
    return reply.created(run)
  }
  return setUp({ spec: specOf(() => isFree), options, handle })
}

const throwing = (isFree) => () => {
  if (isFree()) return true
  throw conflict('Taken.')
}

describe('a retry that a check now refuses gets its answer', () => {
  const everywhere = { path: '/ada?email=ada', headers: { email: 'ada', cookie: 'email=ada' } }

  test.each([
    ['in the body', inBody, 400],
    [
      'of zod, that waits',
      (isFree) => ({ body: jsonBody(z.object({ email: z.string().refine(async () => isFree()) })) }),
      400,
    ],
    ['in the path', (isFree) => ({ path: '/:email', param: withCheck(isFree) }), 400],
    ['in the query', (isFree) => ({ query: withCheck(isFree), body: jsonBody() }), 400],
    ['in a header', (isFree) => ({ header: withCheck(isFree) }), 400],
    ['in a cookie', (isFree) => ({ cookie: withCheck(isFree) }), 400],
    ['that throws, in the body', (isFree) => inBody(throwing(isFree)), 409],
    ['that throws, in the query', (isFree) => ({ query: withCheck(throwing(isFree)), body: jsonBody() }), 409],
  ])('%s', async (_, specOf, refusal) => {
    const { send, runs, lines } = signUp(specOf)
    const answers = []
    for (const [key, data] of [['k'], ['k'], ['other'], [null], ['a, b'], ['k', { email: 'bob' }], ['k']])
      answers.push(await send(post(key, data, everywhere)))
    const statuses = [201, 201, refusal, refusal, refusal, refusal, 201]
    expect([answers, lines].map((all) => all.map(({ status }) => status))).toEqual([statuses, statuses])
    expect([answers[1].isReplay, answers[2].json, runs()]).toEqual([true, answers[3].json, 1])
  })

  test.each([
    ['scope', { scope: ({ body }) => body.email }],
    ['key', { key: ({ body }) => body.email }],
  ])('though %s reads the refused part', async (_, options) => {
    const { send } = signUp(inBody, options)
    await send(post('k'))
    expect([await send(post('k')), await send(post('k', { email: 'bob' }))]).toMatchObject([
      { status: 201, isReplay: true },
      { status: 400 },
    ])
  })

  test('or 409 while the first still runs', async () => {
    const [started, gate] = [Promise.withResolvers(), Promise.withResolvers()]
    const { send } = signUp(inBody, {}, () => started.resolve() ?? gate.promise)
    const first = send(post('k'))
    await started.promise
    expect((await send(post('k'))).json.type).toBe('/errors/idempotency-key-in-use')
    gate.resolve()
    await first
  })
})

describe('no answer is given from the store', () => {
  const as = (token) => post('k', undefined, { headers: { authorization: `Bearer ${token}` } })

  test('past a guard, or to another caller', async () => {
    const guards = { user: bearer({}, (token) => token !== 'nobody' && token) }
    const { send } = signUp((isFree) => ({ guards, ...inBody(isFree) }), { scope: ({ user }) => user })
    const answers = [await send(as('ada')), await send(as('nobody')), await send(as('bob')), await send(as('ada'))]
    expect(answers.map(({ status }) => status)).toEqual([201, 401, 400, 201])
  })

  test('past a schema that checks a token', async () => {
    const { send } = signUp(() => ({ header: v.object({ authorization: v.literal('Bearer ada') }) }))
    expect([(await send(as('ada'))).status, (await send(as('bob'))).status]).toEqual([201, 400])
  })

  test('past a signature', async () => {
    const verify = (_bytes, { headers }) => headers.get('authorization') === 'Bearer ada'
    const { send } = signUp((isFree) => ({ body: jsonBody(withCheck(isFree), { verify }) }))
    const answers = [await send(as('ada')), await send(as('bob')), await send(as('ada'))]
    expect(answers.map(({ status }) => status)).toEqual([201, 401, 201])
  })
})

test('scope is never given a value of another type than its schema’s', async () => {
  const seen = vi.fn(() => 'tenant')
  const { send } = signUp(inBody, { scope: ({ body }) => seen(body.email) })
  expect([(await send(post('k', { email: { $ne: 1 } }))).status, seen.mock.calls]).toEqual([400, []])
})

test('a refused request leaves its key free, even for one that comes at the same moment', async () => {
  const memory = memoryStore()
  const [looked, asked] = [Promise.withResolvers(), Promise.withResolvers()]
  const store = {
    async claim(claim) {
      const held = await memory.claim({ ...claim, ttlMs: 60_000 })
      ;(held ? asked : looked).resolve()
      return held
    },
    release: (id, owner) => asked.promise.then(() => memory.release(id, owner)),
  }
  const { send } = signUp(inBody, { store })
  const refused = send(post('k', {}))
  await looked.promise
  expect([await send(post('k')), await refused]).toMatchObject([{ status: 201, isReplay: false }, { status: 400 }])
})

test('while the store is down, what may be a retry is 503, and what is plainly invalid 400', async () => {
  const store = () => Promise.reject(new Error('down'))
  const { send } = setUp({ spec: inBody(() => false), options: { store } })
  const answers = [await send(post('k')), await send(post('k', {})), await send(keyed('k', { body: '{' }))]
  expect(answers.map(({ status }) => status)).toEqual([503, 400, 400])
})
