import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { serve } from '../../test/answers.ts'
import { download } from '../files.ts'
import { handler, pageMeta, pageOf, response, text } from '../index.ts'
import { ndjson, sse } from '../stream.ts'

const Id = v.object({ id: v.number() })
const row = { id: 1, hash: 'SECRET' }
const answer = (responses, send, spec = {}) => serve({ responses, ...spec }, ({ reply }) => send(reply))
const escaped = (markup) => Object.assign(new String(markup), { isEscaped: true })
async function* items(item) {
  yield item
}

describe('text', () => {
  test.each([
    [{ 200: text() }, 'Zoë', undefined, 200, 'text/plain'],
    [{ 200: text('text/csv', 'text/html') }, 'Zoë', undefined, 200, 'text/csv'],
    [{ 200: text('text/csv', 'text/html') }, 'Zoë', { type: 'Text/HTML; charset=latin1' }, 200, 'text/html'],
    [{ 200: text('text/html; charset=UTF-8') }, escaped('Zoë'), undefined, 200, 'text/html'],
    [{ 200: text('text/html') }, Promise.resolve(escaped('Zoë')), undefined, 200, 'text/html'],
    [{ 200: Id, '4XX': text() }, 'Zoë', { status: 404 }, 404, 'text/plain'],
    [undefined, 'Zoë', { type: 'text/markdown', status: 201 }, 201, 'text/markdown'],
  ])('is sent as it is, in UTF-8 (%#)', async (responses, given, init, status, type) => {
    const sent = await answer(responses, (reply) => reply.header('Content-Type', 'image/svg+xml').text(given, init))
    expect([sent.status, sent.text, sent.headers.get('content-type')]).toEqual([
      status,
      'Zoë',
      `${type}; charset=utf-8`,
    ])
    expect(sent.headers.get('x-content-type-options')).toBe('nosniff')
  })

  test('may be empty', async () => {
    expect(await answer({ 200: text() }, (reply) => reply.text(''))).toMatchObject({ status: 200, text: '' })
  })
})

test.each([
  ['text for JSON', { 200: Id }, (reply) => reply.text('SECRET'), /Declare a text/],
  ['JSON for text', { 200: text() }, (reply) => reply.ok(row), /reply\.text/],
  ['a row as text', { 200: text() }, (reply) => reply.text(row), /a string/],
  ['another type', { 200: text() }, (reply) => reply.text('SECRET', { type: 'text/html' }), /text\/plain/],
  ['two types', undefined, (reply) => reply.text('SECRET', { type: 'text/plain,text/html' }), /a type/],
  ['text for another status', { 200: text() }, (reply) => reply.text('SECRET', { status: 201 }), /201/],
  ['a stream that is not listed', { 200: [Id, text()] }, (reply) => reply.stream(items(row)), /Declare a stream/],
  ['a status outside the range', { '4XX': Id }, (reply) => reply.send(503, row), /503/],
  ['wrong data in a range', { default: Id }, (reply) => reply.send(418, { id: 'SECRET' }), /#\/id/],
])('%s is a logged 500, and nothing of it leaves', async (_name, responses, send, cause) => {
  const { status, text, lines } = await answer(responses, send)
  expect([status, lines[0].err.message]).toEqual([500, expect.stringMatching(cause)])
  expect(text + JSON.stringify(lines)).not.toContain('SECRET')
})

test.each([
  [(reply) => reply.ok(row), 'application/vnd.api+json', '{"data":{"id":1}}'],
  [(reply) => reply.text('1'), 'text/csv; charset=utf-8', '1'],
  [(reply) => reply.stream(items(row)), 'application/x-ndjson', '{"id":1}\n'],
  [(reply) => reply.download(new Blob(['1']), { name: 'a' }), 'application/pdf', '1'],
])('the method chooses among the bodies of a status (%#)', async (send, type, body) => {
  const mediaType = 'application/vnd.api+json'
  const others = [text('text/csv'), ndjson(Id), download('application/pdf')]
  for (const declared of [[response(Id, { mediaType }), ...others], response([Id, ...others], { mediaType })]) {
    const sent = await answer({ 200: declared }, send)
    expect([sent.headers.get('content-type'), sent.text]).toEqual([type, body])
  }
})

test('a page may have its own media type', async () => {
  const declared = response(pageOf(Id), { mediaType: 'application/hal+json' })
  const sent = await answer({ 200: declared }, (reply) =>
    reply.page([row], pageMeta({ page: 1, pageSize: 1, totalItems: 1 })),
  )
  expect([sent.headers.get('content-type'), sent.json.data]).toEqual(['application/hal+json', [{ id: 1 }]])
})

test.each([
  [404, { exact: 1 }],
  [418, { range: 2 }],
  [503, { rest: 3 }],
  [200, { rest: 3 }],
])('status %i takes the nearest declaration', async (status, data) => {
  const only = (name) => v.object({ [name]: v.number() })
  const responses = { 404: only('exact'), '4XX': only('range'), default: only('rest') }
  const sent = await answer(responses, (reply) => reply.send(status, { exact: 1, range: 2, rest: 3 }))
  expect([sent.status, sent.json.data]).toEqual([status, data])
})

test('the headers of a range are enforced', async () => {
  const responses = { '4XX': response(null, { headers: v.object({ 'Retry-After': v.number() }) }) }
  expect((await answer(responses, (reply) => reply.header('Retry-After', 1).send(429))).status).toBe(429)
  expect((await answer(responses, (reply) => reply.send(429))).status).toBe(500)
})

describe('bytes are base64', () => {
  const bytes = Uint8Array.of(251, 255)
  const Bytes = v.instance(Uint8Array)
  test.each([
    ['alone', Bytes, bytes, '+/8='],
    ['in a list', v.array(v.object({ key: Bytes })), [{ key: bytes }], [{ key: '+/8=' }]],
    ['in a union', v.union([v.object({ id: v.optional(v.number()), tag: v.literal('a') }), Bytes]), bytes, '+/8='],
    ['under zod', z.object({ key: z.instanceof(Uint8Array) }), { key: bytes }, { key: '+/8=' }],
    ['as a view', Bytes, Uint8Array.of(1, 251, 255, 2).subarray(1, 3), '+/8='],
    ['when empty', Bytes, new Uint8Array(), ''],
    ['when large', Bytes, new Uint8Array(300_000), 'A'.repeat(400_000)],
    ['without a schema', undefined, { key: bytes }, { key: '+/8=' }],
  ])('%s', async (_name, schema, data, sent) => {
    expect((await answer(schema && { 200: schema }, (reply) => reply.ok(data))).json.data).toEqual(sent)
  })
})

test.each([
  ['valibot', v.object({ name: v.string(), roles: v.set(v.string()), scores: v.map(v.string(), v.number()) })],
  ['zod', z.object({ name: z.string(), roles: z.set(z.string()), scores: z.map(z.string(), z.number()) })],
])('a getter beside a set and a map is sent, under %s', async (_name, schema) => {
  class Account {
    #name = 'Ada'
    hash = 'SECRET'
    roles = new Set(['admin'])
    get name() {
      return this.#name
    }
    get scores() {
      return new Map([['go', 1]])
    }
  }
  const sent = await answer({ 200: schema }, (reply) => reply.ok(new Account()))
  expect(sent.json.data).toEqual({ name: 'Ada', roles: ['admin'], scores: { go: 1 } })
})

describe("with checkResponses: 'log'", () => {
  const old = { email: 'from 2009', hash: 'SECRET' }
  const meta = pageMeta({ page: 1, pageSize: 1, totalItems: 1 })
  const logging = { checkResponses: 'log', op: 'list' }

  describe.each([
    ['valibot', v.object({ email: v.pipe(v.string(), v.email()) })],
    ['zod', z.object({ email: z.email() })],
  ])('under %s', (_name, Row) => {
    test.each([
      ['data', Row, (reply, sent) => reply.ok(sent)],
      ['a page', pageOf(Row), (reply, sent) => reply.page([sent], meta)],
      ['a stream', ndjson(Row), (reply, sent) => reply.stream(items(sent))],
    ])('%s with an old row is filtered, sent and logged, and a wrong type is a 500', async (_kind, declared, send) => {
      const { status, text, lines } = await answer({ 200: declared }, (reply) => send(reply, old), logging)
      expect([status, text]).toEqual([200, expect.stringContaining('{"email":"from 2009"}')])
      expect(lines[0]).toMatchObject({ level: 'warn', op: 'list', broken: [{ pointer: '#/email' }] })
      expect(JSON.stringify(lines)).not.toContain('2009')
      expect((await answer({ 200: declared }, (reply) => send(reply, { email: 1 }), logging)).status).toBe(500)
      expect((await answer({ 200: declared }, (reply) => send(reply, old))).status).toBe(500)
    })
  })
})

describe('an API’s own envelope', () => {
  const envelope = { data: 'result', meta: 'info', with: { success: true } }
  const meta = pageMeta({ page: 1, pageSize: 1, totalItems: 1 })
  test.each([
    [envelope, { 200: Id }, (reply) => reply.ok(row), { success: true, result: { id: 1 } }],
    [envelope, undefined, (reply) => reply.meta({ a: 1 }).ok(), { success: true, result: null, info: { a: 1 } }],
    [
      envelope,
      { 200: pageOf(Id) },
      (reply) => reply.page([row], meta),
      { success: true, result: [{ id: 1 }], info: meta },
    ],
    [envelope, { 503: Id }, (reply) => reply.send(503, row), { result: { id: 1 } }],
    [{ data: 'result' }, undefined, (reply) => reply.meta({ a: 1 }).ok(1), { result: 1 }],
    ['status', undefined, (reply) => reply.send(503, 1), { status: 'ERROR', data: 1 }],
  ])('wraps a reply (%#)', async (envelope, responses, send, body) => {
    expect((await answer(responses, send, { envelope })).json).toEqual(body)
  })
})

test.each([
  [() => ({ responses: { '4xx': Id } }), /'4XX'/],
  [() => ({ responses: { ok: Id } }), /responses.ok/],
  [() => ({ responses: { 200: [] } }), /responses.200/],
  [() => ({ responses: { 200: [Id, Id] } }), /one JSON body/],
  [() => ({ responses: { 200: [Id, null] } }), /one JSON body/],
  [() => ({ responses: { 200: [sse(Id), ndjson(Id)] } }), /at most/],
  [() => ({ responses: { 200: response(Id, { mediaType: 'text/html' }) } }), /text\(\)/],
  [() => ({ responses: { 200: response(text(), { mediaType: 'application/json' }) } }), /beside a schema/],
  [() => ({ responses: { 200: response(Id, { header: Id }) } }), /headers/],
  [() => ({ responses: { 200: text('csv') } }), /text\/csv/],
  [() => ({ responses: { 200: text('text/csv; charset=latin1') } }), /UTF-8/],
  [() => ({ envelope: 'bare' }), /envelope/],
  [() => ({ envelope: false }), /envelope/],
  [() => ({ envelope: { result: 'data' } }), /envelope/],
  [() => ({ envelope: { data: 'a', meta: 'a' } }), /envelope/],
  [() => ({ envelope: { data: 'a', with: { a: 1 } } }), /envelope/],
  [() => ({ envelope: { data: 'a', with: 'success' } }), /envelope/],
  [() => ({ errorFormat: () => ({}) }), /errorFormat\(\)/],
  [() => ({ errorFormat: Id }), /errorFormat\(\)/],
  [() => ({ errorFormat: { 404: Id } }), /errorFormat\(\)/],
  [() => ({ checkResponses: false }), /'strict' or 'log'/],
  [() => ({ observe: {} }), /observe a function/],
  [() => ({ mapError: {} }), /mapError a function/],
  [() => ({ logger: () => {} }), /logger/],
  [() => ({ compile: true }), /compile/],
  [() => ({ problems: [() => {}] }), /defineProblem/],
  [() => ({ openapi: 'x-internal' }), /openapi an object/],
  [() => ({ responses: { 200: z.object({ on: z.stringbool() }) } }), /codec/],
  [() => ({ responses: { 200: sse(z.array(z.stringbool())) } }), /codec/],
  [() => ({ tool: true }), /name/],
])('misuse %# throws when the route is defined', (spec, advice) => {
  expect(() => handler(spec(), () => new Response())).toThrow(advice)
})
