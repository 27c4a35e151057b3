import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { recorder, send, serve } from '../../test/answers.ts'
import { get, JSON_TYPE, post } from '../../test/requests.ts'
import { anyOf, apiKey, basic, bearer, guard, optional } from '../guard.ts'
import { forbidden, handler, jsonBody, pageMeta, parseRequest, problem, unauthorized } from '../index.ts'

const TOKEN = 'tok.en-0123456789'
const user = bearer({}, (token) => token === TOKEN && 'ada')
const partner = apiKey({ header: 'X-Key' }, async (key) => (key === 'right' ? 'partner' : null))
const withToken = (token = TOKEN, path = '/') => get(path, { authorization: `Bearer ${token}` })
const fine = ({ reply }) => reply.noContent()

/** The guard's value, or the status and challenge of its refusal. */
async function ask(who, headers = {}, path = '/') {
  const { status, values, headers: sent } = await send({ guards: { who } }, get(path, headers))
  return status === 204 ? values.who : [status, sent.get('www-authenticate')]
}

describe('bearer', () => {
  test.each([
    [`Bearer ${TOKEN}`, 'ada'],
    [`bEARER   ${TOKEN}`, 'ada'],
    ['Bearer other', [401, 'Bearer error="invalid_token"']],
    [`Bearer ${TOKEN}, Bearer other`, [401, 'Bearer error="invalid_token"']],
    [`Bearer${TOKEN}`, [401, 'Bearer realm="api"']],
    [`Basic ${TOKEN}`, [401, 'Bearer realm="api"']],
    ['Bearer ', [401, 'Bearer realm="api"']],
  ])('answers %j with %j', async (authorization, expected) => {
    expect(await ask(user, { authorization })).toEqual(expected)
  })

  test('takes another word, and quotes a realm', async () => {
    const token = bearer({ prefix: 'Token', realm: 'a "b"' }, (sent) => sent)
    expect(await ask(token, { authorization: 'Token x' })).toBe('x')
    expect(await ask(token, { authorization: 'Bearer x' })).toEqual([401, 'Token realm="a \\"b\\""'])
  })

  test('gives the challenge to a 401 of its author', async () => {
    const expired = bearer({ refuse: (reason) => unauthorized(reason) }, () => Promise.reject(unauthorized('Expired.')))
    const answers = [await send({ guards: { expired } }), await send({ guards: { expired } }, withToken('Expired'))]
    expect(answers.map(({ json, headers }) => [json.detail, headers.get('www-authenticate')])).toEqual([
      ['missing', 'Bearer realm="api"'],
      ['Expired.', 'Bearer error="invalid_token"'],
    ])
  })
})

test.each([
  [btoa('ada:a:b'), { username: 'ada', password: 'a:b' }],
  ['Wm/DqzrDvA==', { username: 'Zoë', password: 'ü' }],
  [btoa('Zoë:Grüße'), { username: 'Zoë', password: 'Grüße' }],
  [btoa('key:'), { username: 'key', password: '' }],
  ...[btoa(':'), btoa('ada'), '%%%'].map((sent) => [sent, [401, 'Basic realm="api", charset="UTF-8"']]),
])('basic reads %s as %j', async (sent, expected) => {
  const staff = basic({}, (login) => login)
  expect(await ask(staff, { authorization: `Basic ${sent}` })).toEqual(expected)
})

describe('apiKey', () => {
  const refused = [401, expect.stringMatching(/^ApiKey /)]
  test.each([
    [{ header: 'X-Key' }, '/', { 'x-key': 'a' }, 'a'],
    [{ header: 'X-Key' }, '/?X-Key=a', { 'x-key': '' }, refused],
    [{ query: 'key' }, '/?key=a%2Bb', {}, 'a+b'],
    [{ query: 'key' }, '/?key=', {}, refused],
    [{ query: 'key' }, '/?key=a&key=b', {}, refused],
    [{ query: 'key' }, '/?key=%FF', {}, refused],
    [{ cookie: 'sid' }, '/', { cookie: 'x=1; sid=a; sid=b' }, 'a'],
    [{ cookie: 'sid' }, '/', { cookie: 'sid=' }, refused],
  ])('in %j reads %s %j', async (options, path, headers, expected) => {
    const key = apiKey(options, (sent) => sent)
    expect(await ask(key, headers, path)).toEqual(expected)
  })

  test('in the query stays out of links', async () => {
    const guards = { key: apiKey({ query: 'key' }, () => true) }
    const list = ({ reply }) => reply.page([], pageMeta({ page: 1, pageSize: 1, totalItems: 2 }))
    const { headers, lines } = await serve({ guards }, list, get(`/?key=${TOKEN}&q=a`))
    expect(headers.get('link')).toContain('</?q=a&page=2>; rel="next"')
    expect(headers.get('link') + JSON.stringify(lines)).not.toContain(TOKEN)
  })
})

describe('a credential check fails closed', () => {
  // biome-ignore lint/suspicious/noThenProperty: the queries of ORMs are such objects
  const thenable = (value) => ({ then: (resolve) => resolve(value) })
  test.each([
    ['nothing', () => {}, 401],
    ['null', async () => null, 401],
    ['a thenable of nothing', () => thenable(undefined), 401],
    ['a problem that it forgot to throw', () => forbidden(), 403],
    ['an error', async () => new Error('down'), 500],
    ['a response', () => new Response(null, { status: 401 }), 500],
    ['a rejection with nothing', () => Promise.reject(), 500],
  ])('when it gives %s', async (_name, verify, status) => {
    const handle = vi.fn(fine)
    expect((await serve({ guards: { who: optional(bearer({}, verify)) } }, handle, withToken())).status).toBe(status)
    expect(handle).not.toHaveBeenCalled()
  })

  test.each([
    (token) => new Error(`invalid token: ${token}`),
    (token) => `invalid token: ${token}`,
    (token) => Object.freeze(new Error('invalid token', { cause: new DOMException(token) })),
    (token) => problem(503, { cause: new Error(`invalid token: ${token}`) }),
  ])('and what it throws is logged without the credential (%#)', async (makeError) => {
    const who = bearer({}, (token) => Promise.reject(makeError(token)))
    const { text, lines } = await send({ guards: { who } }, withToken())
    expect(JSON.stringify(lines)).toContain('invalid token')
    expect(text + JSON.stringify(lines)).not.toContain(TOKEN)
  })

  test('and mapError still knows the class of the error', async () => {
    class Expired extends Error {}
    const who = bearer({}, (token) => Promise.reject(new Expired(token)))
    const mapError = (error) => (error instanceof Expired ? unauthorized(error.message) : undefined)
    expect((await send({ guards: { who }, mapError }, withToken())).json.detail).toBe('[credential]')
  })
})

test('a refused request is not validated, and its body is not read', async () => {
  const request = post('{', JSON_TYPE, '/?n=x')
  const spec = { guards: { user }, query: v.object({ n: v.number() }), body: jsonBody() }
  expect([(await send(spec, request)).status, request.bodyUsed]).toEqual([401, false])
})

test('guards run in order and once, and get the other arguments', async () => {
  const calls = []
  const noting = (name, guards = {}) =>
    guard({ guards }, async (_input, ...rest) => calls.push([name, ...rest].join()) && name)
  const first = noting('first')
  const guards = { second: noting('second', { first }), first, third: noting('third', { again: optional(first) }) }
  const serveOne = handler({ guards }, ({ first, second, third, reply }) => reply.ok([first, second, third]))
  expect((await (await serveOne(get(), 'env')).json()).data).toEqual(['first', 'second', 'third'])
  await serveOne(get(), 'next')
  expect(calls.join(' ')).toBe('first,env second,env third,env first,next second,next third,next')
})

test('guards that wait for nothing are answered in one turn', () => {
  expect(handler({ guards: { user } }, fine)(withToken())).toBeInstanceOf(Response)
})

test('a guard reads its own parts, by the options of the route', async () => {
  const id = guard({ param: v.object({ id: v.number() }) }, ({ param }) => param.id)
  const spec = { path: '/:id', guards: { id }, validationStatus: 422, message: ({ code }) => `not a ${code}` }
  expect((await send(spec, get('/7'))).values.id).toBe(7)
  const { status, json } = await send(spec, get('/x'))
  expect([status, json.errors]).toEqual([
    422,
    [{ in: 'path', pointer: '#/id', code: 'number', detail: 'not a number' }],
  ])
})

describe('optional and anyOf', () => {
  const admin = guard({ guards: { user } }, () => Promise.reject(forbidden()))
  const broken = guard({}, () => Promise.reject(new Error('down')))
  const good = { authorization: `Bearer ${TOKEN}` }
  const bad = { authorization: 'Bearer other' }
  const key = 'ApiKey in="header", name="X-Key"'

  test.each([
    ['no credential', optional(user), {}, undefined],
    ['a wrong one', optional(user), bad, [401, 'Bearer error="invalid_token"']],
    ['none for a guard below', optional(admin), {}, undefined],
    ['a refusal after it', optional(admin), good, [403, null]],
    ['the first', anyOf(user, partner), { ...good, 'x-key': 'right' }, 'ada'],
    ['the second', anyOf(user, partner), { ...bad, 'x-key': 'right' }, 'partner'],
    ['neither', anyOf(user, partner), {}, [401, `Bearer realm="api", ${key}`]],
    ['none of several', optional(anyOf(user, partner)), {}, undefined],
    ['a wrong one of several', optional(anyOf(user, partner)), { 'x-key': 'no' }, [401, `Bearer realm="api", ${key}`]],
    ['the refusal that got furthest', anyOf(partner, admin), good, [403, null]],
    ['a failure of the server', anyOf(broken, user), good, [500, null]],
  ])('with %s', async (_name, who, headers, expected) => expect(await ask(who, headers)).toEqual(expected))

  test('do not spare a request the guard itself', async () => {
    expect((await send({ guards: { maybe: optional(user), user } })).status).toBe(401)
  })
})

describe('a group', () => {
  const member = handler.with({ guards: { user }, logger: recorder().logger })

  test.each([
    {},
    { guards: undefined },
    { guards: {} },
    { security: [] },
    { guards: { other: guard({}, () => 1) } },
    { guards: { user: optional(user) } },
    { guards: { user: guard({}, () => 'anybody') } },
  ])('keeps its guard whatever a route or an inner group says (%#)', async (spec) => {
    expect((await member(spec, fine)(get())).status).toBe(401)
    expect((await member.with(spec)({}, fine)(get())).status).toBe(401)
  })

  test('gives a key the value of its last guard', async () => {
    const named = member({ guards: { user: guard({}, () => 'last') } }, ({ user, reply }) => reply.ok(user))
    expect((await (await named(withToken())).json()).data).toBe('last')
  })

  test('merges limits, replaces the rest, and leaves its parent alone', async () => {
    const outer = handler.with({ envelope: 'none', limits: { maxBytes: 5 } })
    const inner = outer.with({ envelope: 'status', limits: { maxDepth: 3 } })
    const echo = (define) => define({ body: jsonBody() }, ({ body, reply }) => reply.ok(body))
    expect((await echo(inner)(post('123456'))).status).toBe(413)
    expect(await (await echo(inner)(post('1'))).json()).toEqual({ status: 'OK', data: 1 })
    expect(await (await echo(outer)(post('1'))).json()).toBe(1)
  })
})

test.each([
  [() => handler({ guards: { body: user } }, fine), /Rename guards.body/],
  [() => handler({ guards: { user: undefined } }, fine), /guards.user a guard/],
  [() => handler({ guards: user }, fine), /a guard/],
  [() => handler({ guards: { user: () => true } }, fine), /guards.user a guard/],
  [() => handler.with({ guards: { user } })({ guards: { user: undefined } }, fine), /a guard/],
  [() => handler({ guards: { id: optional(guard({ param: v.object({}) }, () => 1)) } }, fine), /a path like/],
  [() => guard({ guards: { request: user } }, () => 1), /Rename guards.request/],
  [() => guard({ body: jsonBody() }, () => 1), /Remove body/],
  [() => bearer(() => true), /options and a function/],
  [() => bearer({ prefix: '' }, () => true), /one word/],
  [() => apiKey({ header: 'a', query: 'b' }, () => true), /one header, query or cookie/],
  [() => anyOf(), /anyOf a guard/],
])('a misuse throws at definition (%#)', (define, cure) => expect(define).toThrow(cure))

test('a parse helper does not pass over guards', async () => {
  await expect(parseRequest(get(), { guards: { user } })).rejects.toThrow(/route or handler/)
})
