import { STATUS_CODES } from 'node:http'
import { route } from '@fetchsuite/adapters/hono'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { defineProblem, errorFormat, jsonBody, pageMeta, pageOf, response, text } from '@fetchsuite/core'
import { download } from '@fetchsuite/core/files'
import { allow } from '@fetchsuite/core/guard'
import { ndjson, sse } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { describedAt, errorsOf, expectDescribed, info, lint } from './contract.ts'

const logger = { info() {}, warn() {}, error() {} }
const Id = v.object({ id: v.number() })
const row = { id: 1 }
const Taken = defineProblem('taken', { status: 409, title: 'Taken' })

function served(spec, handle = Boolean, method = 'get') {
  const app = new Hono()[method]('/', route({ logger, ...spec }, handle))
  const document = openapi(app, { info })
  const operation = document.paths['/'][method]
  const ask = (url = '/', init = {}) => app.request(url, { method: method.toUpperCase(), ...init })
  const fitting = async (url?, init?) => expectDescribed(document, operation, await ask(url, init))
  return { document, operation, responses: operation.responses, ask, fitting }
}

const own = { data: 'result', meta: 'info', with: { success: true, errors: [], v: { major: 1 }, next: null } }
const page = ({ reply }) => reply.page([row], pageMeta({ page: 1, pageSize: 9, totalItems: 1 }))
const send =
  (status) =>
  ({ reply }) =>
    reply.send(status, row)

// A spec, its handler, and a body that the document must rule out.
const ANSWERS = [
  [
    'an own media type',
    { responses: { 200: response(Id, { mediaType: 'application/vnd.api+json' }) } },
    send(200),
    row,
  ],
  [
    'a page of an own media type',
    { responses: { 200: response(pageOf(Id), { mediaType: 'application/a+json' }) } },
    page,
    {},
  ],
  ['JSON beside a stream and text', { responses: { 200: [sse(Id), Id, text()] } }, send(200), row],
  ['a range', { responses: { '2XX': Id } }, send(202), row],
  ['default', { responses: { 200: null, default: Id } }, send(418), row],
  ['a range, at the status of a problem', { query: v.object({}), responses: { '4XX': Id } }, send(400), row],
  ['default, at 500', { envelope: 'status', responses: { default: Id } }, send(500), { status: 'OK', data: row }],
  [
    'a failure in the status envelope',
    { envelope: 'status', responses: { 404: Id } },
    send(404),
    { status: 'OK', data: row },
  ],
  ['a success under default', { envelope: 'status', responses: { default: Id } }, send(200), { data: row }],
  ['a failure under default', { envelope: 'status', responses: { default: Id } }, send(404), { data: row }],
  [
    'an own envelope',
    { envelope: own, responses: { 200: Id } },
    send(200),
    { ...own.with, success: false, result: row },
  ],
  ['a failure in an own envelope', { envelope: own, responses: { 404: Id } }, send(404), {}],
  ['a failure under default in an own envelope', { envelope: own, responses: { default: Id } }, send(404), {}],
  ['a page in an own envelope', { envelope: own, responses: { 200: pageOf(Id) } }, page, { ...own.with, result: [] }],
  ['a page in an envelope without meta', { envelope: { data: 'rows' }, responses: { 200: pageOf(Id) } }, page, {}],
  [
    'bytes',
    { responses: { 200: v.instance(Uint8Array) } },
    ({ reply }) => reply.ok(Uint8Array.of(251)),
    { data: { 0: 251 } },
  ],
]

describe('an answer is described as it is sent', () => {
  test.each(ANSWERS)('%s', async (_name, spec, handle, wrong) => {
    const { document, operation, ask } = served(spec, handle)
    const answer = await ask()
    const mediaType = answer.headers.get('content-type')
    expect(mediaType).not.toContain('problem')
    await expectDescribed(document, operation, answer)
    const { content } = describedAt(operation, answer.status)
    expect(errorsOf(document, content[mediaType].schema, wrong)).not.toEqual([])
  })

  test('in a form that Redocly accepts', async () => {
    const specs = [...ANSWERS.map(([, spec]) => spec), { responses: { 200: download('video/mp4') } }]
    const app = specs.reduce((all, spec, index) => all.get(`/${index}`, route(spec, Boolean)), new Hono())
    expect(await lint(openapi(app, { info }))).toEqual([])
  })
})

test('text is a string under each of its media types, beside the other bodies of its status', async () => {
  const spec = {
    responses: { 200: [Id, response(text('text/csv', 'text/html'), { description: 'A table' }), sse(Id)] },
  }
  const { operation, responses, ask } = served(spec, ({ reply }) => reply.text('a', { type: 'text/html' }))
  const { description, content } = responses[200]
  expect(Object.keys(content)).toEqual(['application/json', 'text/csv', 'text/html', 'text/event-stream'])
  expect(content[(await ask()).headers.get('content-type').split(';')[0]].schema).toEqual({ type: 'string' })
  expect([description, operation.parameters[0].name]).toEqual(['A table', 'Last-Event-ID'])
})

test('each status has its registered phrase, and one without has its number', () => {
  // Node has the older names of 413 and 422, and two statuses that are not registered.
  const phrases = { ...STATUS_CODES, 413: 'Content Too Large', 422: 'Unprocessable Content' }
  for (const status of [299, 418, 509]) phrases[status] = `Status ${status}`
  const { responses } = served({ responses: Object.fromEntries(Object.keys(phrases).map((status) => [status, null])) })
  for (const [status, phrase] of Object.entries(phrases)) {
    // These two are problems of the route as well.
    if (status !== '412' && status !== '500') expect(responses[status].description).toBe(phrase)
  }
})

describe('an error format for each status', () => {
  const issues = errorFormat(v.object({ issues: v.number() }), ({ errors }) => ({ issues: errors.length }))
  const legacy = errorFormat(v.object({ message: v.string() }), ({ title }) => ({ message: title }), {
    mediaType: 'application/error+json',
  })
  const formats = [{ 400: issues }, { 400: issues, default: legacy }, { '4XX': legacy }]

  test.each(formats)('describes each failure by its own (%#)', async (errorFormat) => {
    const handle = ({ query }) => Promise.reject(query.id ? Taken() : new Error('Broken'))
    const { fitting, responses } = served({ errorFormat, query: Id, problems: [Taken] }, handle)
    for (const url of ['/', '/?id=1', '/?id=0']) await fitting(url)
    for (const status of [400, 409, 500]) expect(Object.keys(responses[status].content)).toHaveLength(1)
  })

  test.each(formats)('describes the last record of a failed stream (%#)', async (errorFormat) => {
    for (const error of [Taken(), new Error('Broken')]) {
      async function* rows() {
        yield row
        throw error
      }
      const { fitting } = served({ errorFormat, responses: { 200: ndjson(Id) } }, ({ reply }) => reply.stream(rows()))
      expect(await fitting()).toHaveProperty('$problem')
    }
  })
})

describe('a download', () => {
  const spec = { responses: { 200: [Id, download('video/mp4')] } }
  const handle = ({ reply }) => reply.download(new Uint8Array(9), { name: 'a.mp4' })

  test.each([
    [{}, 200, 'Accept-Ranges'],
    [{ range: 'bytes=0-1' }, 206, 'Content-Range'],
    [{ range: 'bytes=20-' }, 416, 'Content-Range'],
  ])('that is asked for with %j is a described %i', async (headers, status, header) => {
    const { responses, ask } = served(spec, handle)
    const answer = await ask('/', { headers })
    expect([answer.status, answer.headers.has(header)]).toEqual([status, true])
    expect(responses[status].headers).toHaveProperty(header)
    expect(Object.keys(responses[status].content)).toContain(answer.headers.get('content-type'))
  })

  test('takes Range and If-Range, and only its file comes in part', () => {
    const { operation, responses } = served(spec)
    expect(operation.parameters.map(({ name }) => name)).toEqual(['Range', 'If-Range'])
    expect(Object.keys(responses[206].content)).toEqual(['video/mp4'])
  })

  test('has no ranges on POST', () => {
    const { operation, responses } = served(spec, handle, 'post')
    expect([operation.parameters, Object.keys(responses)]).toEqual([undefined, ['200', '500']])
  })
})

test.each(['patch', 'post'])(
  'a 415 on %s has Accept-Patch in the document if it has it in the answer',
  async (method) => {
    const { responses, ask } = served({ body: jsonBody(Id) }, Boolean, method)
    const { headers } = await ask('/', { headers: { 'content-type': 'text/plain' }, body: 'a' })
    expect([headers.has('accept-patch'), 'Accept-Patch' in responses[415].headers]).toEqual(
      Array(2).fill(method === 'patch'),
    )
  },
)

test('the 403 of allow is described', async () => {
  const { fitting } = served({ guards: { admin: allow({}, () => false) } })
  expect(await fitting()).toHaveProperty('status', 403)
})
