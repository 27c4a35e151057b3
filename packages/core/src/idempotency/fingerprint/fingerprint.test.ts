import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { keyed, setUp } from '../../../test/idempotent-route.ts'
import { bytes, compress } from '../../../test/requests.ts'
import { bytesBody, formBody, jsonBody, textBody } from '../../index.ts'

const form = (body, charset = 'utf-8') => ({ body, type: `application/x-www-form-urlencoded; charset=${charset}` })

function multipart(boundary, ...parts) {
  const lines = parts.flatMap(([name, content, file]) => [
    `--${boundary}\r\nContent-Disposition: form-data; name="${name}"${file ? `; filename="${file}"` : ''}\r\n\r\n`,
    content,
    '\r\n',
  ])
  return { body: bytes(...lines, `--${boundary}--\r\n`), type: `multipart/form-data; boundary=${boundary}` }
}

async function secondOf(route, first, second) {
  const { send, runs } = setUp(route)
  expect((await send(keyed('k', first))).status).toBe(201)
  const { status, isReplay } = await send(keyed('k', second))
  expect(runs()).toBe(1)
  return isReplay ? 'replay' : status
}

const READERS = [
  jsonBody(),
  formBody(),
  textBody({ mediaTypes: ['text/plain'] }),
  bytesBody({ mediaTypes: ['image/*'] }),
]

describe.each([
  ['that the route declares', { spec: { body: READERS } }],
  [
    'that the handler reads',
    { handle: async ({ request, reply }) => reply.created((await request.arrayBuffer()).byteLength) },
  ],
])('with a body %s', (_, route) => {
  test.each([
    [
      'order and spacing of JSON',
      { body: '{"a":1,"b":{"c":[1],"d":"é"}}' },
      { body: '{ "b": {"d":"\\u00e9", "c":[1.0]}, "a": 1 }' },
    ],
    ['a charset that says the same', { body: '1' }, { body: '1', type: 'application/json; charset=UTF-8' }],
    ['order and escapes of a form', form('a=1&b=x+y'), form('b=x%20y&%61=1')],
    ['order and escapes of a query', { path: '/?a=1&b=%c3%a9' }, { path: '/?b=é&a=1&' }],
    ['escapes of a path', { path: '/a%2db/%c3%a9' }, { path: '/a-b/é' }],
    ['other headers', { headers: { 'x-attempt': '1' } }, { headers: { 'x-attempt': '2' } }],
    [
      'the boundary and order of a multipart form',
      multipart('one', ['a', '1'], ['f', [0, 255], 'f.bin']),
      multipart('two', ['f', [0, 255], 'f.bin'], ['a', '1']),
    ],
  ])('a retry may differ in %s', async (_, first, second) => {
    expect(await secondOf(route, first, second)).toBe('replay')
  })

  test.each([
    ['path', { path: '/a' }, { path: '/b' }],
    ['slash', { path: '/a%2Fb' }, { path: '/a/b' }],
    ['plus in a path', { path: '/a+b' }, { path: '/a%20b' }],
    ['query', { path: '/?a=1' }, { path: '/?a=2' }],
    ['order of a list', { path: '/?a=1&a=2' }, { path: '/?a=2&a=1' }],
    ['cut of a query', { path: '/?a=1%26b%3D2' }, { path: '/?a=1&b=2' }],
    ['byte that is not UTF-8', { path: '/?a=%fe' }, { path: '/?a=%ff' }],
    ['JSON type', { body: '{"a":1}' }, { body: '{"a":"1"}' }],
    ['JSON list', { body: '[1,2]' }, { body: '[2,1]' }],
    ['JSON container', { body: '{}' }, { body: '[]' }],
    ['JSON null', { body: '{"a":null}' }, { body: '{}' }],
    ['lone surrogate', { body: '"\\ud800"' }, { body: '"\\ud801"' }],
    ['field', form('a=1'), form('a=2')],
    ['letter of a legacy charset', form('a=%e4', 'latin1'), form('a=%f6', 'latin1')],
    ['file content', multipart('b', ['f', [1], 'f.bin']), multipart('b', ['f', [2], 'f.bin'])],
    ['file name', multipart('b', ['f', [1], 'f.bin']), multipart('b', ['f', [1], 'g.bin'])],
    ['text', { type: 'text/plain', body: 'a b' }, { type: 'text/plain', body: 'a  b' }],
    ['binary body', { type: 'image/png', body: bytes([254]) }, { type: 'image/png', body: bytes([255]) }],
    ['media type', { type: 'image/png' }, { type: 'image/gif' }],
  ])('another %s is 422', async (_, first, second) => {
    expect(await secondOf(route, first, second)).toBe(422)
  })

  test('a retry may be compressed', async () => {
    const gzipped = { body: await compress('{"a":1}', 'gzip'), headers: { 'content-encoding': 'gzip' } }
    expect(await secondOf(route, { body: '{"a":1}' }, gzipped)).toBe('replay')
  })
})

describe('what a schema makes of a body does not count', () => {
  const declaring = (entries) => ({ spec: { body: jsonBody(v.object(entries)) } })

  test('a large body whose values it converts', async () => {
    const route = declaring({ at: v.date() })
    const at = (year) => ({ body: `{"at":"${year}-01-01T00:00:00Z"}`.padEnd(300) })
    expect([await secondOf(route, at(2026), at(2026)), await secondOf(route, at(2026), at(2027))]).toEqual([
      'replay',
      422,
    ])
  })

  test('a default that is new each time', async () => {
    const route = declaring({ id: v.optional(v.string(), () => crypto.randomUUID()) })
    expect(await secondOf(route, { body: '{}' }, { body: '{}' })).toBe('replay')
  })

  test.each([
    [
      'a value that JSON cannot show',
      v.pipe(
        v.number(),
        v.transform((n) => new Set([n])),
      ),
      '1',
      '2',
    ],
    ['a date', v.pipe(v.string(), v.toDate()), '"2026-01-01T00:00:00Z"', '"2026-01-02T00:00:00Z"'],
    ['a bigint', v.pipe(v.string(), v.toBigint()), '"9007199254740992"', '"9007199254740993"'],
  ])('%s', async (_, n, first, second) => {
    expect(await secondOf(declaring({ n }), { body: `{"n":${first}}` }, { body: `{"n":${first}}` })).toBe('replay')
    expect(await secondOf(declaring({ n }), { body: `{"n":${first}}` }, { body: `{"n":${second}}` })).toBe(422)
  })
})

test('JSON that is nested too deeply for a fingerprint is refused as it is without a key', async () => {
  const { send } = setUp({ spec: { body: jsonBody() } })
  expect((await send(keyed('k', { body: `${'['.repeat(1e5)}${']'.repeat(1e5)}` }))).status).toBe(400)
})

test('JSON that is read as text is compared to the letter', async () => {
  const route = { spec: { body: textBody({ mediaTypes: ['application/json'] }) } }
  expect(await secondOf(route, { body: '[1,2]' }, { body: '[1, 2]' })).toBe(422)
})

test.each([
  ['no body', { body: null }, { body: '' }, 'replay'],
  ['integers that round to one number', { body: '9007199254740992' }, { body: '9007199254740993' }, 422],
  ['broken JSON', { body: '{' }, { body: '{' }, 'replay'],
  ['other broken JSON', { body: '{' }, { body: '{{' }, 422],
  ['deep JSON', { body: `${'['.repeat(1e5)}${']'.repeat(1e5)}` }, { body: '[]' }, 422],
  [
    'an unknown coding',
    { headers: { 'content-encoding': 'x' } },
    { body: '2', headers: { 'content-encoding': 'x' } },
    422,
  ],
])('a route that declares no body takes %s', async (_, first, second, expected) => {
  expect(await secondOf({}, first, second)).toBe(expected)
})

test('a body that the route does not declare is held to its limit, but only with a key', async () => {
  const { send } = setUp({ spec: { limits: { maxBytes: 4 } } })
  expect((await send(keyed('k', { body: '12345' }))).status).toBe(413)
  expect((await send(keyed(null, { body: '12345' }))).status).toBe(201)
})

test.each([
  ['multipart/form-data; boundary=b', multipart('b', ['a', '1']).body, 201],
  ['multipart/form-data; boundary=b', '"123456789"', 413],
  ['multipart/x+json', '"123456789"', 413],
  ['multipart/mixed; boundary=b', multipart('b', ['a', '1']).body, 413],
])('the label %s lifts that limit only for a real form, case %#', async (type, body, status) => {
  const { send } = setUp({ spec: { limits: { maxBytes: 4 } } })
  expect((await send(keyed('k', { type, body }))).status).toBe(status)
})

describe.each([
  ['declared', { spec: { body: READERS } }],
  ['undeclared', {}],
])('a large body, %s', (_, route) => {
  const note = 'n'.repeat(300)
  const json = (text) => ({ body: `["${note}",${text}]` })
  const parts = (boundary, ...more) => multipart(boundary, ['note', note], ...more)

  test.each([
    ['order', json('[{"a":1,"b":2},{"b":3,"a":4}]'), json('[{"b":2,"a":1},{"b":3,"a":4}]'), 'replay'],
    ['spelling', json('["é",1,0,0.5]'), json('[ "\\u00e9", 1.0, -0, 5e-1 ]'), 'replay'],
    ['spacing that makes it large', { body: '[1]' }, { body: `[1${' '.repeat(300)}]` }, 'replay'],
    ['spacing that made it large', { body: `[1${' '.repeat(300)}]` }, { body: '[1]' }, 'replay'],
    ['a member that is repeated', json('{"a":1,"a":2}'), json('{"a":2,"a":1}'), 422],
    ['the cut of strings', json('["ab","c"]'), json('["a","bc"]'), 422],
    ['the cut of lists', json('[[1],2]'), json('[[1,2]]'), 422],
    ['a key', json('[{"a":1,"b":1},{"a":1,"b":1}]'), json('[{"a":1,"b":1},{"a":1,"c":1}]'), 422],
    ['a number past a word', json('0'), json('536870912'), 422],
    ['a lone surrogate', json('"\\ud800"'), json('"\\ud801"'), 422],
    ['the order of a form', form(`note=${note}&a=x+y`), form(`a=x%20y&note=${note}`), 'replay'],
    ['the order of a list in a form', form(`note=${note}&a=1&a=2`), form(`note=${note}&a=2&a=1`), 422],
    ['a boundary', parts('one', ['f', [255], 'f']), parts('two', ['f', [255], 'f']), 'replay'],
    [
      'the cut of files',
      parts('b', ['f', [1, 2], 'f'], ['f', [3], 'f']),
      parts('b', ['f', [1], 'f'], ['f', [2, 3], 'f']),
      422,
    ],
    ['a file’s content', parts('b', ['f', [1], 'f']), parts('b', ['f', [2], 'f']), 422],
  ])('that differs in %s', async (_, first, second, expected) => {
    expect(await secondOf(route, first, second)).toBe(expected)
  })
})

test.each([
  ['{"a":9007199254740992,"b":"\\"1"}', '{"b":"\\"1","a":9007199254740992}', 'replay'],
  ['[9007199254740992,9007199254740993]', '[9007199254740993,9007199254740992]', 422],
  ['[1e99,9007199254740992]', '[1e99,"9007199254740992"]', 422],
  ['9007199254740992.0', '9007199254740993.0', 422],
])('in a large body, %s and then %s is %s', async (first, second, expected) => {
  const padded = (text) => ({ body: text.padEnd(300) })
  expect(await secondOf({}, padded(first), padded(second))).toBe(expected)
})

describe('a stored record', () => {
  async function storedFor(key, options, sent = { body: '{"password":"hunter2"}' }) {
    const { send, claims } = setUp({ options, spec: { op: 'signUp', body: READERS } })
    await send(keyed(key, sent), 'of the host')
    return { ...claims[0], ...JSON.parse(claims[0].record) }
  }

  test('has neither the key nor a hash that could be matched without it', async () => {
    const [one, other] = [await storedFor('first-key'), await storedFor('second-key')]
    expect(JSON.stringify(one)).not.toMatch(/first-key|hunter2|tests/)
    expect(one.fingerprint).not.toBe(other.fingerprint)
  })

  // Stores outlive releases. A change here would run a retry again, or refuse it, across a deploy.
  test('is filed the same by every runtime and release', async () => {
    const { id, fingerprint } = await storedFor('key')
    expect([id, fingerprint]).toMatchInlineSnapshot(`
      [
        "dafea13199d20c8089672ab0944170d0effc66c3117c4d213852455f63ab444e",
        "6ea74c5638dec20d6a9327d957883b3b8e2fc030aade622cc474c0673ca41e72",
      ]
    `)
  })

  test('of a large body is too', async () => {
    const note = 'é'.repeat(300)
    const bodies = [
      { body: JSON.stringify({ note, list: [1, -0.5, null, true, { a: {} }] }) },
      form(`note=${note}`),
      multipart('b', ['f', note, 'f']),
    ]
    const stored = await Promise.all(bodies.map((sent) => storedFor('key', {}, sent)))
    expect(stored.map(({ version, fingerprint }) => `${version} ${fingerprint}`)).toMatchInlineSnapshot(`
      [
        "2 e61aa7093dd9f632e088783a245cc4dbd51643782cb7152165be726bb8fb060b",
        "2 efb8f75842303e36ae7dddd1c371799e6fa6bdce55ede40477af51a7f6e0c5b2",
        "2 e1765a780d6af52dbe71209a943793beb3673c3b45ddaab1a6989bd5bf1424c6",
      ]
    `)
  })

  test('cannot be matched without the secret either, whose change does not free the key', async () => {
    const secrets = [undefined, 'a', 'of the host', (given) => given]
    const stored = await Promise.all(secrets.map((secret) => storedFor('1', { secret })))
    expect(new Set(stored.map(({ id }) => id)).size).toBe(1)
    expect(new Set(stored.map(({ fingerprint }) => fingerprint)).size).toBe(3)
  })
})
