import { route } from '@fetchsuite/adapters/hono'
import { mountDocs, openapi } from '@fetchsuite/adapters/hono/openapi'
import { defineProblem, errorFormat, response } from '@fetchsuite/core'
import { allow, anyOf, apiKey, basic, bearer, guard, optional } from '@fetchsuite/core/guard'
import { ndjson } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import { every } from 'hono/combine'
import { cors } from 'hono/cors'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { expectDescribed, info, lint } from './contract.ts'

const Gone = defineProblem('gone', { status: 410, title: 'Gone' })
const Id = v.object({ id: v.number() })
const pass = () => true
const user = bearer({ bearerFormat: 'JWT' }, (token) => token === 'right')
const key = apiKey({ header: 'X-Key' }, pass)
const quiet = route.with({ logger: { info() {}, warn() {}, error() {} } })

function described(spec, options = {}, handle = ({ reply }) => reply.noContent()) {
  const app = new Hono().get('/:id', quiet(spec, handle))
  const document = openapi(app, { info, ...options })
  return { app, document, operation: document.paths['/{id}']?.get }
}

test('allow brings its 403, beside what its guards bring', async () => {
  const { app, document, operation } = described({ guards: { isAdmin: allow({ guards: { user } }, () => false) } })
  expect([Object.keys(operation.responses), operation.security]).toEqual([
    expect.arrayContaining(['401', '403']),
    [{ bearer: [] }],
  ])
  const { type } = await (await app.request('/1', { headers: { authorization: 'Bearer right' } })).json()
  expect(JSON.stringify([operation.responses[403], document.components])).toContain(type)
})

describe('security', () => {
  test.each([
    [{ guards: { user } }, [{ bearer: [] }]],
    [{ guards: { user, key } }, [{ apiKey: [], bearer: [] }]],
    [{ guards: { who: anyOf(user, key) } }, [{ bearer: [] }, { apiKey: [] }]],
    [{ guards: { who: optional(user) } }, [{ bearer: [] }, {}]],
    [{ guards: { who: optional(user), user } }, [{ bearer: [] }]],
    [
      { guards: { who: guard({ guards: { user }, security: [{ bearer: ['write'] }] }, pass) } },
      [{ bearer: ['write'] }],
    ],
    [{ guards: { user }, security: [] }, [{ bearer: [] }]],
    [{ guards: { any: guard({}, pass) } }, undefined],
  ])('is what the guards demand (%#)', (spec, security) => expect(described(spec).operation.security).toEqual(security))

  test('has a scheme for each way to send a credential', async () => {
    const others = [apiKey({ cookie: 'sid' }, pass), basic({ name: 'staff' }, pass), bearer({ prefix: 'Token' }, pass)]
    const { document } = described({ guards: { who: anyOf(user, key, ...others) } })
    expect(document.components.securitySchemes).toMatchObject({
      bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
      apiKey: { type: 'apiKey', in: 'header', name: 'X-Key' },
      apiKey2: { type: 'apiKey', in: 'cookie', name: 'sid' },
      staff: { type: 'http', scheme: 'basic' },
      bearer2: { type: 'apiKey', in: 'header', name: 'Authorization' },
    })
    expect(await lint(document)).toEqual([])
  })

  test('of a bearer token may be a flow from the options', () => {
    const securitySchemes = { bearer: { type: 'openIdConnect', openIdConnectUrl: 'https://id.example' } }
    expect(described({ guards: { user } }, { securitySchemes }).document.components.securitySchemes).toEqual(
      securitySchemes,
    )
  })
})

test('the parameters and problems of guards are the operation’s', async () => {
  const note = guard({ guards: { user }, param: Id, problems: [Gone] }, () => Promise.reject(Gone()))
  const tenant = guard({ header: v.object({ 'X-Tenant': v.string() }) }, pass)
  const region = guard({ query: v.object({ region: v.string() }) }, pass)
  const { app, document, operation } = described({ guards: { note, tenant, either: anyOf(region, key) } })

  expect(operation.parameters.map(({ name, required, schema }) => [name, required, schema.type])).toEqual([
    ['id', true, 'number'],
    ['X-Tenant', true, 'string'],
    ['region', false, 'string'],
  ])
  expect(Object.keys(operation.responses)).toEqual(['400', '401', '410', '500', '2XX'])
  const headers = { authorization: 'Bearer right' }
  for (const [path, init, status] of [
    ['/1', {}, 401],
    ['/x', { headers }, 400],
    ['/1', { headers }, 410],
  ]) {
    expect((await expectDescribed(document, operation, await app.request(path, init))).status).toBe(status)
  }
})

test('a parameter that two of them read has both schemas', () => {
  const atLeast = (least) => v.object({ n: v.pipe(v.number(), v.minValue(least)) })
  const { parameters } = described({ guards: { a: guard({ query: atLeast(1) }, pass) }, query: atLeast(2) }).operation
  expect(parameters.filter(({ name }) => name === 'n')).toMatchObject([
    { schema: { allOf: [{ minimum: 2 }, { minimum: 1 }] } },
  ])
})

test('an error format describes every failure, beside data of the same status', async () => {
  const format = errorFormat(v.object({ code: v.number() }), ({ status }) => ({ code: status }))
  const spec = { errorFormat: format, param: Id, problems: [Gone], responses: { 200: ndjson(Id), 410: Id } }
  const { app, document, operation } = described(spec, {}, ({ param, reply }) => {
    if (param.id === 1) throw Gone()
    if (param.id === 2) return reply.send(410, param)
    return reply.stream(async function* () {
      yield param
      throw Gone()
    })
  })
  const bodies = []
  for (const id of ['x', 1, 2, 3]) bodies.push(await expectDescribed(document, operation, await app.request(`/${id}`)))
  expect(bodies).toEqual([{ code: 400 }, { code: 410 }, { data: { id: 2 } }, { $problem: { code: 410 } }])
  expect(JSON.stringify(document)).not.toContain('problem+json')
})

test.each([
  [Id, ['Location']],
  [response(Id, { description: 'Made' }), []],
  [response(Id, { headers: v.object({ location: v.string() }) }), ['location']],
])('a 201 lists Location if it is declared, or nothing says that it is not sent (%#)', (made, names) => {
  expect(Object.keys(described({ responses: { 201: made } }).operation.responses[201].headers ?? {})).toEqual(names)
})

test('a response gives its description and headers, to the status of a problem too', () => {
  const headers = v.object({ 'X-Left': v.pipe(v.number(), v.description('Calls')), 'X-Note': v.optional(v.string()) })
  const { responses } = described({
    problems: [Gone],
    responses: { 410: response(null, { description: 'No more', headers }) },
  }).operation
  expect(responses[410]).toEqual({
    description: 'No more',
    headers: {
      'X-Left': { description: 'Calls', required: true, schema: { type: 'number' } },
      'X-Note': { required: false, schema: { type: 'string' } },
    },
    content: { 'application/problem+json': expect.anything() },
  })
})

test('a hidden route answers, and leaves no trace in the document', async () => {
  const { app, document } = described({ hidden: true, guards: { key }, tags: ['internal'], problems: [Gone] })
  expect(document).toEqual(openapi(new Hono(), { info }))
  expect((await app.request('/1', { headers: { 'x-key': 'a' } })).status).toBe(204)
})

test('a route after every() is in the document', () => {
  const app = new Hono().get('/', every(cors(), cors()), quiet({}, pass))
  expect(Object.keys(openapi(app, { info }).paths)).toEqual(['/'])
})

test.each([
  ['changes', (document) => void document.servers.push({ url: '/v2' })],
  ['replaces', (document) => ({ ...document, servers: [...document.servers, { url: '/v2' }] })],
])('a transform that %s the document has the last word', async (_name, transform) => {
  const app = new Hono()
  mountDocs(app, { info, transform })
  const servers = [{ url: '/' }, { url: '/v2' }]
  expect(openapi(app, { info, transform }).servers).toEqual(servers)
  for (const _time of [1, 2]) expect((await (await app.request('/openapi.json')).json()).servers).toEqual(servers)
})
