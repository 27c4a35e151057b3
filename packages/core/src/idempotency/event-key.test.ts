import * as v from 'valibot'
import { expect, test } from 'vitest'
import { keyed, setUp } from '../../test/idempotent-route.ts'
import { idempotent, memoryStore } from '../idempotency.ts'
import { jsonBody } from '../index.ts'

const delivery = (event, init) => keyed(null, { body: JSON.stringify(event), ...init })
const byId = (options, spec) =>
  setUp({ options: { key: ({ body }) => body.id, ...options }, spec: { body: jsonBody(), ...spec } })

test('an event is handled once, though its deliveries differ', async () => {
  const { send } = byId()
  const answers = []
  for (const event of [{ id: 'a' }, { id: 'a', attempt: 2 }, { id: 7 }, { id: '7' }, { id: ['a', 'b'] }, { id: 'a,b' }])
    answers.push((await send(delivery(event))).json.data)
  expect(answers).toEqual([1, 1, 2, 2, 3, 4])
})

test('of 20 deliveries that race, one runs', async () => {
  const { send, runs } = byId()
  const answers = await Promise.all(Array.from({ length: 20 }, () => send(delivery({ id: 'a' }))))
  expect([runs(), answers.filter(({ status }) => status !== 201 && status !== 409)]).toEqual([1, []])
})

test('the header is neither asked for nor looked at', async () => {
  const { send } = byId({ required: true })
  const withHeader = (key, id) => send(keyed(key, { body: JSON.stringify({ id }) }))
  expect([await withHeader(null, 'a'), await withHeader('a, b', 'a'), await withHeader('a', 'b')]).toMatchObject([
    { status: 201, isReplay: false },
    { status: 201, isReplay: true },
    { status: 201, isReplay: false },
  ])
})

test('the same id at another path is not taken for handled', async () => {
  const { send } = byId()
  await send(delivery({ id: 'a' }, { path: '/shops/1' }))
  expect((await send(delivery({ id: 'a' }, { path: '/shops/2' }))).status).toBe(422)
})

test('key gets the host’s arguments and may wait, and a body that is not declared stays unread', async () => {
  const { send } = setUp({ options: { key: async (_input, id) => id }, spec: { limits: { maxBytes: 1 } } })
  await send(keyed(null, { body: '123' }), 'a')
  expect(await send(keyed(null, { body: '456' }), 'a')).toMatchObject({ status: 201, isReplay: true })
})

test.each([[undefined], [null], [''], [' '], [Number.NaN], [true], [{}], [[]], [['a', '']]])(
  'a key of %j runs nothing, and is logged',
  async (key) => {
    const { send, runs, lines } = byId({ key: () => key })
    expect([(await send(keyed('k'))).status, runs()]).toEqual([500, 0])
    expect(lines[0].err.message).toMatch(/^Return .* from key/)
  },
)

test('a delivery that is refused spends no key', async () => {
  const verify = (_bytes, request) => request.headers.has('x-signed')
  const { send } = byId({}, { body: jsonBody(v.object({ id: v.string(), n: v.number() }), { verify }) })
  const signed = { headers: { 'x-signed': '1' } }
  expect([
    await send(delivery({ id: 'a', n: 1 })),
    await send(delivery({ id: 'a' }, signed)),
    await send(delivery({ id: 'a', n: 1 }, signed)),
    await send(delivery({ id: 'a', n: 1 })),
  ]).toMatchObject([{ status: 401 }, { status: 400 }, { status: 201, isReplay: false }, { status: 401 }])
})

test.each(['id', undefined, null])('key: %j throws at definition', (key) => {
  expect(() => idempotent({ store: memoryStore(), scope: 'tests', key })).toThrow(/^Give key a function/)
})
