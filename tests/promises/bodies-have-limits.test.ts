import { gzipSync } from 'node:zlib'
import { configureRoute } from '@fetchsuite/adapters/hono'
import {
  bytesBody,
  configureHandler,
  formBody,
  jsonBody,
  parseForm,
  parseJson,
  parseRequest,
  textBody,
} from '@fetchsuite/core'
import { streamBody } from '@fetchsuite/core/files'
import { idempotent, memoryStore } from '@fetchsuite/core/idempotency'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { HOSTS, posting, served } from './hosts.ts'

const Id = v.object({ id: v.number() })
const limits = { maxBytes: 200, maxMultipartBytes: 2000 }
const LARGE = JSON.stringify({ id: 1, padding: 'x'.repeat(500) })
const MULTIPART = 'multipart/form-data; boundary=B'
const any = { mediaTypes: ['*/*'] }
const request = (init) => new Request('http://localhost/', { duplex: 'half', ...init })

/** The ways in which a client can send more than it seems to. */
const sendings = (type, headers = {}) => [
  posting(type, LARGE, { ...headers, 'content-length': `${LARGE.length}` }),
  posting(type, new Response(LARGE).body, headers),
  posting(type, gzipSync(LARGE), { ...headers, 'content-encoding': 'gzip' }),
]

describe.each(HOSTS)('under $name', (host) => {
  const drain = async ({ body, reply }) => (await new Response(body?.stream).bytes()) && reply.noContent()

  test.each([
    ['jsonBody', jsonBody(Id), 'multipart/x+json'],
    ['jsonBody beside formBody', [formBody(), jsonBody(Id)], 'multipart/form-data+json'],
    ['jsonBody of any type', jsonBody(Id, any), MULTIPART],
    ['textBody', textBody(any), MULTIPART],
    ['bytesBody', bytesBody(), MULTIPART],
    ['formBody', formBody(), 'application/x-www-form-urlencoded; multipart/form-data'],
    ['jsonBody beside a larger reader', [bytesBody({ maxBytes: 9999 }), jsonBody(Id)], 'image/x+json'],
    ['jsonBody beside a stream', [streamBody({ maxBytes: 9999 }), jsonBody(Id)], 'multipart/x+json'],
    ['streamBody', streamBody({ maxBytes: 200 }), MULTIPART],
  ])('no label lifts the limit of %s', async (_name, body, type) => {
    const call = served(host, { body, limits }, { handle: drain })
    for (const init of sendings(type)) expect((await call(init)).status).toBe(413)
  })

  test('nor that of a body which only idempotency reads', async () => {
    const call = served(host, { limits, idempotency: idempotent({ store: memoryStore(), scope: 'all' }) })
    const [stated, chunked] = sendings('multipart/x+json', { 'idempotency-key': 'a-key-of-the-client' })
    expect([(await call(stated)).status, (await call(chunked)).status]).toEqual([413, 413])
  })

  test('a multipart form has the higher limit', async () => {
    const form = (size) => `--B\r\nContent-Disposition: form-data; name="a"\r\n\r\n${'x'.repeat(size)}\r\n--B--\r\n`
    const call = served(host, { body: formBody(), limits })
    expect((await call(posting(MULTIPART, form(500)))).status).toBe(204)
    expect((await call(posting(MULTIPART, form(2000)))).status).toBe(413)
  })

  test.each([{ limits: undefined }, { limits: {} }, { limits: { maxBytes: undefined } }, { limits: { maxDepth: 3 } }])(
    "%o does not lift a group's limit",
    async (spec) => {
      const call = served(host, { ...spec, body: jsonBody(Id, { maxBytes: undefined }) }, { group: { limits } })
      expect((await call(posting('application/json', LARGE))).status).toBe(413)
    },
  )

  test.each([
    [{ limit: limits }, /with limits/],
    [{ Limits: limits }, /with limits/],
    [{ maxBytes: 200 }, /with limits/],
    [{ bodyLimit: 200 }, /with limits/],
    [{ limits: 200 }, /Give limits an object/],
    [{ limits: { maxByte: 200 } }, /maxBytes/],
    [{ limits: { maxBytes: '1kb' } }, /a number/],
    [{ limits: { maxBytes: Number.NaN } }, /a number/],
    [{ limits: { maxBytes: 0 } }, /a number/],
    [{ body: Id }, /a reader/],
    [{ body: jsonBody }, /a reader/],
    [{ body: [undefined] }, /a reader/],
    [{ json: Id }, /with body/],
    [{ form: Id }, /with body/],
    [{ requestBody: jsonBody(Id) }, /with body/],
    [{ upload: formBody(Id) }, /nothing enforces/],
  ])('a spec like %o throws', (spec, cure) => expect(() => served(host, spec)).toThrow(cure))

  test('a 415 for a PATCH names the types in Accept-Patch', async () => {
    const call = served(host, { body: jsonBody(Id, { mediaTypes: ['application/merge-patch+json'] }) })
    const accepted = async (method) =>
      (await call({ ...posting('text/plain', 'x'), method })).headers.get('accept-patch')
    expect([await accepted('PATCH'), await accepted('POST')]).toEqual(['application/merge-patch+json', null])
  })
})

test.each([
  [() => configureRoute({ limit: limits }), /with limits/],
  [() => configureHandler({ maxBytes: 200 }), /with limits/],
  [() => jsonBody(Id, { maxByte: 200 }), /with maxBytes/],
  [() => textBody({ limit: 200 }), /with maxBytes/],
  [() => formBody(Id, { limits }), /with maxBytes/],
  [() => bytesBody({ maxSize: 200 }), /with maxBytes/],
  [() => bytesBody({ mediaType: 'image/png' }), /with mediaTypes/],
  [() => bytesBody({ fileType: () => 'image/png' }), /formBody or streamBody/],
  [() => jsonBody(Id, 200), /an object/],
  [() => jsonBody({ id: v.number() }), /nothing enforces/],
  [() => streamBody({ maxByte: 200 }), /maxBytes/],
])('a slip in options throws at definition: %s', (define, cure) => expect(define).toThrow(cure))

describe('a parse helper', () => {
  test.each([
    (sent) => parseJson(sent, Id, { limits }),
    (sent) => parseJson(sent, Id, { maxBytes: 200 }),
    (sent) => parseRequest(sent, { body: jsonBody(Id), limits: { maxBytes: undefined } }, { limits }),
  ])('keeps its limit under any label: %s', async (parse) => {
    for (const init of sendings('multipart/x+json'))
      await expect(parse(request(init))).rejects.toMatchObject({ status: 413 })
  })

  test.each([
    [(sent) => parseJson(sent, Id, { maxByte: 200 }), /with maxBytes/],
    [(sent) => parseJson(sent, Id, { maxDepth: 2 }), /with limits/],
    [(sent) => parseForm(sent, Id, { limit: 200 }), /with maxBytes/],
    [(sent) => parseJson(sent, undefined), /a schema/],
    [(sent) => parseRequest(sent, { json: Id }), /with body/],
    [(sent) => parseRequest(sent, { body: jsonBody(Id) }, { maxBytes: 200 }), /with limits/],
  ])('refuses a slip: %s', (parse, cure) =>
    expect(parse(request(posting('application/json', LARGE)))).rejects.toThrow(cure),
  )
})
