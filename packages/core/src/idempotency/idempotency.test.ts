import * as v from 'valibot'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { recorder } from '../../test/answers.ts'
import { expiry } from '../../test/idempotency-store-suite.ts'
import { keyed, setUp } from '../../test/idempotent-route.ts'
import { download, streamBody } from '../files.ts'
import { idempotent, memoryStore } from '../idempotency.ts'
import { conflict, handler, jsonBody, problem, response } from '../index.ts'
import { ndjson, sse } from '../stream.ts'

afterEach(() => vi.useRealTimers())

const refusal = (status, slug, cause = /./) => ({
  status,
  json: { type: `/errors/idempotency-${slug}`, detail: expect.stringMatching(cause) },
})

/** A handler whose first run waits until the test lets it end. */
function slowAtFirst(end = ({ reply }) => reply.created('slow')) {
  const [started, gate] = [Promise.withResolvers(), Promise.withResolvers()]
  async function handle(input, run) {
    if (run > 1) return input.reply.created('quick')
    started.resolve()
    await gate.promise
    return end(input)
  }
  return { handle, started: started.promise, finish: gate.resolve }
}

describe('the key', () => {
  test('without one, each request runs, and the store is not asked', async () => {
    const store = vi.fn()
    const { send, runs } = setUp({ options: { store } })
    for (const _ of [1, 2]) expect((await send(keyed(null))).status).toBe(201)
    expect([runs(), store.mock.calls.length]).toEqual([2, 0])
  })

  test.each([
    [null, /needs an Idempotency-Key/],
    ['', /empty/],
    ['""', /empty/],
    ['k'.repeat(256), /longer than 255/],
    [`"${'k'.repeat(256)}"`, /longer than 255/],
    ['"open', /quotes/],
    ['"a"b"', /quotes/],
    ['"a\\b"', /stray/],
    ['a, b', /more than one/],
    ['"a", "b"', /more than one/],
  ])('%j is 400, whatever the validation status', async (key, cause) => {
    const { send, runs } = setUp({ options: { required: true }, spec: { validationStatus: 422 } })
    expect(await send(keyed(key))).toMatchObject(refusal(400, 'key-invalid', cause))
    expect(runs()).toBe(0)
  })

  test.each([
    ['abc', '"abc"'],
    ['a"b\\c', '"a\\"b\\\\c"'],
    ['k'.repeat(255), `"${'k'.repeat(255)}"`],
    ['__proto__', '"__proto__"'],
    ['a,b c', '"a,b c"'],
  ])('%s is the same in quotes', async (bare, quoted) => {
    const { send } = setUp()
    expect([await send(keyed(bare)), await send(keyed(quoted))]).toMatchObject([
      { status: 201, isReplay: false },
      { status: 201, isReplay: true },
    ])
  })

  test('is not spent by a request that fails validation', async () => {
    const { send } = setUp({ spec: { body: jsonBody(v.object({ n: v.number() })) } })
    expect((await send(keyed('k', { body: '{"n":"x"}' }))).status).toBe(400)
    expect(await send(keyed('k', { body: '{"n":1}' }))).toMatchObject({ status: 201, isReplay: false })
  })

  test('belongs to its scope, however scope and key are cut', async () => {
    const { send, runs } = setUp({ options: { scope: async (_input, caller) => caller } })
    const pairs = [
      ['a', 'k'],
      ['b', 'k'],
      ['a', 'K'],
      ['a:b', 'c'],
      ['a', 'b:c'],
      [['a', 'b'], 'c'],
      [1, 'k'],
      [2n, 'k'],
    ]
    for (const isReplay of [false, true]) {
      for (const [index, [caller, key]] of pairs.entries())
        expect(await send(keyed(key), caller)).toMatchObject({ isReplay, json: { data: index + 1 } })
    }
    expect(runs()).toBe(pairs.length)
  })

  test.each([[undefined], [null], [{ id: 1 }], [Number.NaN], [['a', undefined]], [[]], [''], [['a', '']]])(
    'a scope of %j is a fault, and is shared with nobody',
    async (caller) => {
      const { send, runs, lines } = setUp({ options: { scope: () => caller } })
      expect([(await send(keyed('k'))).status, runs()]).toEqual([500, 0])
      expect(lines[0].err.message).toMatch(/^Return .* from scope/)
    },
  )

  test('belongs to its operation', async () => {
    const options = { store: memoryStore() }
    const answers = [
      await setUp({ options, spec: { op: 'pay' } }).send(keyed('k')),
      await setUp({ options, spec: { op: 'refund' } }).send(keyed('k')),
      await setUp({ options, spec: { op: 'pay' } }).send(keyed('k', { method: 'PUT' })),
      await setUp({ options, spec: { path: '/a' } }).send(keyed('k', { path: '/a' })),
      await setUp({ options, spec: { path: '/b' } }).send(keyed('k', { path: '/b' })),
    ]
    expect(answers).toMatchObject(Array(5).fill({ status: 201, isReplay: false }))
    expect((await setUp({ options, spec: { op: 'pay' } }).send(keyed('k'))).isReplay).toBe(true)
  })
})

describe('a finished request', () => {
  const binary = Uint8Array.from({ length: 70_000 }, (_, index) => index % 256)

  test.each([
    ['201', ({ reply }) => reply.header('x-own', 'é').created({ big: 1n, text: '😀' }, '/things/1')],
    ['204', ({ reply }) => reply.header('etag', '"1"').noContent()],
    ['binary', ({ reply }) => reply.raw(new Response(binary, { headers: { 'content-type': 'image/png' } }))],
    ['empty text', () => new Response('', { headers: { 'content-type': 'text/plain' } })],
    ['a stream without a type', () => new Response(new Response(binary).body)],
    ['a redirect', () => Response.redirect('http://localhost/next', 303)],
    ['a returned problem', () => conflict('No.')],
    ['a thrown problem', () => Promise.reject(problem(402, { headers: { 'retry-after': '9' } }))],
  ])('is replayed as it was: %s', async (_, handle) => {
    const { send, runs, lines } = setUp({ handle })
    const [first, second, third] = [await send(keyed('k')), await send(keyed('k')), await send(keyed('k'))]
    expect(first.isReplay).toBe(false)
    expect(second).toEqual({ ...first, isReplay: true, headers: { ...first.headers, 'idempotent-replayed': 'true' } })
    expect(third).toEqual(second)
    expect([runs(), ...lines.map(({ status }) => status)]).toEqual([1, first.status, first.status, first.status])
  })

  test('sends its cookie once, and never stores it', async () => {
    const { send, claims } = setUp({ handle: ({ reply }) => reply.header('Set-Cookie', 'session=s3cret').ok() })
    expect((await send(keyed('k'))).headers['set-cookie']).toBe('session=s3cret')
    expect((await send(keyed('k'))).headers['set-cookie']).toBeUndefined()
    expect(JSON.stringify(claims)).not.toContain('s3cret')
  })

  test('is leased for a minute and kept for a day', async () => {
    const { send, claims } = setUp()
    await send(keyed('k'))
    expect(claims.map(({ ttlMs }) => ttlMs)).toEqual([60_000, 86_400_000])
  })

  test('is forgotten after ttlMs', async () => {
    const { send, runs } = setUp({ options: { ttlMs: 1 } })
    await send(keyed('k'))
    await expiry()
    expect([(await send(keyed('k', { body: '2' }))).status, runs()]).toEqual([201, 2])
  })

  test.each([
    ['an error', () => Promise.reject(new Error('broken'))],
    ['a 503 problem', () => problem(503)],
    ['a raw 502', () => new Response('', { status: 502 })],
    ['no reply', () => undefined],
  ])('frees its key if it ends in %s', async (_, fail) => {
    const { send } = setUp({ handle: ({ reply }, run) => (run === 1 ? fail() : reply.ok(run)) })
    expect((await send(keyed('k'))).status).toBeGreaterThanOrEqual(500)
    expect(await send(keyed('k'))).toMatchObject({ status: 200, isReplay: false })
  })

  test.each([408, 425, 428, 429])('frees its key if it says to try again with %i', async (status) => {
    const ends = [() => Promise.reject(problem(status)), () => new Response(null, { status }), () => new Response()]
    const { send } = setUp({ handle: (_, run) => ends[run - 1]() })
    const answers = [await send(keyed('k')), await send(keyed('k')), await send(keyed('k'))]
    expect(answers).toMatchObject([status, status, 200].map((status) => ({ status, isReplay: false })))
  })

  test.each([
    ['is stored', ({ reply }) => reply.created('slow'), { isReplay: true, json: { data: 'slow' } }],
    ['frees its key if it gave up', ({ request }) => request.signal.throwIfAborted(), { json: { data: 'quick' } }],
  ])('whose client has left %s', async (_, end, retried) => {
    const { handle, started, finish } = slowAtFirst(end)
    const { send } = setUp({ handle })
    const [client, work] = [new AbortController(), []]
    const first = send(keyed('k', { signal: client.signal }), {}, { waitUntil: (promise) => work.push(promise) })
    await started
    expect(work).toHaveLength(1)
    client.abort()
    finish()
    await work[0]
    expect(await send(keyed('k'))).toMatchObject(retried)
    await first
  })
})

describe('a request that is still running', () => {
  test('makes its repeats 409, and another request with its key 422', async () => {
    const { handle, started, finish } = slowAtFirst()
    const { send, runs } = setUp({ handle })
    const first = send(keyed('k'))
    await started
    expect(await send(keyed('k'))).toMatchObject({ ...refusal(409, 'key-in-use'), headers: { 'retry-after': '1' } })
    expect(await send(keyed('k', { body: '2' }))).toMatchObject(refusal(422, 'key-reused'))
    finish()
    expect([(await first).status, (await send(keyed('k'))).isReplay, runs()]).toEqual([201, true, 1])
  })

  test.each([
    ['answers', undefined, 201],
    ['fails', () => problem(500), 500],
  ])('and %s after its lease leaves the second run’s answer alone', async (_, end, status) => {
    const { handle, started, finish } = slowAtFirst(end)
    const { send, lines } = setUp({ handle, options: { leaseMs: 1 } })
    const first = send(keyed('k'))
    await started
    await expiry()
    expect((await send(keyed('k'))).json.data).toBe('quick')
    finish()
    expect((await first).status).toBe(status)
    expect(await send(keyed('k'))).toMatchObject({ isReplay: true, json: { data: 'quick' } })
    expect(lines.some(({ message }) => message.includes('Raise leaseMs'))).toBe(status === 201)
  })
})

describe('an answer that cannot be kept', () => {
  const large = ({ reply }) => reply.created('x'.repeat(600_000), '/things/1')
  const picky = (store) => ({
    ...store,
    claim: (claim) => (claim.record.length > 999 ? Promise.reject(Error()) : store.claim(claim)),
  })

  test.each([
    ['by maxBytes', () => ({})],
    ['by the store', () => ({ maxBytes: 1_000_000, store: picky(memoryStore()) })],
  ])('reaches its own client whole, and is not run again: too large %s', async (_, options) => {
    const { send, runs, lines } = setUp({ handle: large, options: options() })
    expect((await send(keyed('k'))).json.data).toHaveLength(600_000)
    const expected = { ...refusal(410, 'answer-not-kept', /201/), headers: { location: '/things/1' } }
    expect([await send(keyed('k')), runs()]).toMatchObject([expected, 1])
    expect(lines.some(({ message }) => /not kept|not be stored/.test(message))).toBe(true)
  })

  test.each(['text/event-stream', 'text/plain'])('is not waited for: endless %s', async (type) => {
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1000)) })
    const { serve, send } = setUp({ handle: () => new Response(endless, { headers: { 'content-type': type } }) })
    const reader = (await serve(keyed('k'))).body.getReader()
    expect((await reader.read()).done).toBe(false)
    await reader.cancel()
    expect(await send(keyed('k'))).toMatchObject(refusal(410, 'answer-not-kept'))
  })
})

describe('a store that is down', () => {
  const down = () => {
    throw new Error('connection refused')
  }

  test.each([
    ['throws', { claim: down, release: down }],
    ['cannot be opened', async () => down()],
  ])('and %s makes a 503, whose cause only the log has', async (_, store) => {
    const { send, runs, lines } = setUp({ options: { store } })
    const answer = await send(keyed('k'))
    expect(answer).toMatchObject({ ...refusal(503, 'unavailable'), headers: { 'retry-after': '1' } })
    expect([runs(), lines[0].err.cause.message]).toEqual([0, 'connection refused'])
    expect(JSON.stringify(answer.json)).not.toContain('refused')
  })

  test('and hangs makes a 503, and the claim that it takes late is undone', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const [memory, asked, back] = [memoryStore(), Promise.withResolvers(), Promise.withResolvers()]
    const claim = (claim) => asked.resolve() ?? back.promise.then(() => memory.claim(claim))
    const { send } = setUp({ options: { store: { ...memory, claim } } })
    const first = send(keyed('k'))
    await asked.promise
    await vi.advanceTimersByTimeAsync(5000)
    expect(await first).toMatchObject(refusal(503, 'unavailable'))
    back.resolve()
    expect(await send(keyed('k'))).toMatchObject({ status: 201, isReplay: false })
  })

  test('after the handler ran does not cost the client its answer, which is stored when the store is back', async () => {
    const memory = memoryStore()
    let isDown = false
    const store = { ...memory, claim: (claim) => (isDown ? down() : memory.claim(claim)) }
    const handle = ({ reply }) => {
      isDown = true
      return reply.created('paid')
    }
    const { send, runs } = setUp({ options: { store }, handle })
    const work = []
    expect((await send(keyed('k'), {}, { waitUntil: (promise) => work.push(promise) })).status).toBe(201)
    isDown = false
    await Promise.all(work)
    expect([await send(keyed('k')), runs()]).toMatchObject([{ isReplay: true, json: { data: 'paid' } }, 1])
  })
})

describe('a misuse throws at definition', () => {
  const valid = { store: memoryStore(), scope: 'tests' }

  test.each([
    [{ scope: undefined }, /scope/],
    [{ store: undefined }, /store/],
    [{ store: new Map() }, /store/],
    [{ ttlMs: 0 }, /ttlMs/],
    [{ ttlMs: Infinity }, /ttlMs/],
    [{ leaseMs: '5' }, /leaseMs/],
    [{ maxBytes: -1 }, /maxBytes/],
    [{ secret: 7 }, /secret/],
    [{ require: true }, /with required/],
    [{ ttl: 60 }, /with ttlMs/],
    [{ lease: 60 }, /with leaseMs/],
    [{ getKey: () => 'a' }, /with key/],
    [{ secrets: 'a' }, /with secret/],
  ])('%o', (change, cause) => {
    expect(() => idempotent({ ...valid, ...change })).toThrow(cause)
  })

  test.each([
    [{ responses: { 200: ndjson(v.number()) } }, /streams/],
    [{ responses: { 200: sse(v.number()) } }, /streams/],
    [{ responses: { 200: response(sse(v.number()), { description: 'Ticks' }) } }, /streams/],
    [{ responses: { 200: [v.number(), sse(v.number())] } }, /streams/],
    [{ responses: { 200: download('text/csv') } }, /streams/],
    [{ body: [jsonBody(), streamBody({ maxBytes: 1 })] }, /streams/],
    [{ idempotency: valid }, /idempotent\(/],
  ])('in a spec, case %#', (spec, cause) => {
    expect(() => handler({ idempotency: idempotent(valid), logger: recorder().logger, ...spec }, () => {})).toThrow(
      cause,
    )
  })
})
