import * as fc from 'fast-check'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { read, send } from '../test/answers.ts'
import { bytes, FORM_TYPE, get, post } from '../test/requests.ts'
import { bytesBody, formBody, jsonBody, textBody } from './index.ts'

const holds = (property, numRuns = 300) => fc.assert(property, { seed: 20261221, numRuns })
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' }).map((parts) => parts.join(''))

test('a query is split as URLSearchParams splits it', () =>
  holds(
    fc.asyncProperty(
      textOf('a', 'b', '&', '&', '=', '=', '+', '%', '%4', '%41', '%26', '%3d', '%C3%A9', '%zz', ';', '?', ','),
      async (text) => {
        const request = get(`/?${text}`)
        const expected = new Map()
        for (const [key, value] of new URL(request.url).searchParams)
          expected.set(key, [...(expected.get(key) ?? []), value])
        fc.pre(![...expected].flat(2).some((part) => part.includes('\ufffd')))
        const got = Object.entries(await read({ query: v.unknown() }, request))
        expect(new Map(got.map(([key, value]) => [key, [value].flat()]))).toEqual(expected)
      },
    ),
  ))

const Order = v.object({
  note: v.string(),
  price: v.number(),
  serial: v.bigint(),
  paid: v.boolean(),
  at: v.date(),
  tags: v.optional(v.array(v.string()), []),
  lines: v.optional(v.array(v.object({ sku: v.string(), qty: v.number() })), []),
})
// FormData rewrites a lone CR or LF, and in a part of its own a leading U+FEFF is a byte-order mark.
const text = fc.string({ unit: 'grapheme' }).filter((value) => !/[\r\n]|^\ufeff/.test(value))
const order = fc.record({
  note: text,
  price: fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((price) => price + 0),
  serial: fc.bigInt(),
  paid: fc.boolean(),
  at: fc.date({ noInvalidDate: true }),
  tags: fc.array(text),
  lines: fc.array(fc.record({ sku: text, qty: fc.maxSafeInteger() })),
})

function toPairs(value, name) {
  if (value instanceof Date) return [[name, value.toISOString()]]
  if (typeof value !== 'object') return [[name, `${value}`]]
  return Object.entries(value).flatMap(([key, member]) => toPairs(member, name ? `${name}[${key}]` : key))
}

function toMultipart(pairs) {
  const body = new FormData()
  for (const [name, value] of pairs) body.append(name, value)
  return new Request('http://localhost/', { method: 'POST', body })
}

test.each([
  ['a query', { query: Order }, (pairs) => get(`/?${new URLSearchParams(pairs)}`)],
  ['a form', { body: formBody(Order) }, (pairs) => post(`${new URLSearchParams(pairs)}`, FORM_TYPE)],
  ['multipart', { body: formBody(Order) }, toMultipart],
])('a value written as %s reads back equal', (_name, spec, write) =>
  holds(
    fc.asyncProperty(order, async (value) => {
      expect(await read(spec, write(toPairs(value)))).toEqual(value)
    }),
    100,
  ),
)

const Anything = v.object({
  a: v.optional(v.union([v.number(), v.array(v.lazy(() => Anything)), v.record(v.string(), v.unknown())])),
  b: v.optional(v.variant('t', [v.object({ t: v.literal('a'), a: v.date() }), v.object({ t: v.literal('b') })])),
  c: v.optional(v.intersect([v.object({ a: v.pipe(v.string(), v.email()) }), v.object({ b: v.tuple([v.bigint()]) })])),
})
const fields = textOf(
  'a',
  'b',
  'c',
  't',
  '[a]',
  '.b',
  '[t]',
  '[0]',
  '[]',
  '[',
  '.',
  '=',
  '=1',
  '=SECRET&',
  '&',
  ';',
  '%FF',
  '[__proto__]',
  '[constructor]',
  '[prototype]',
  ',',
)
const jsonish = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'small' },
    fc.constantFrom('"SECRET"', '"a"', '1', '1e999', '9007199254740993', 'null', 'SECRET'),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items}]`),
    fc
      .array(fc.tuple(fc.constantFrom('a', 'b', 'c', 't', '__proto__', 'constructor'), tie('value')), { maxLength: 3 })
      .map((members) => `{${members.map(([key, value]) => `"${key}":${value}`)}}`),
  ),
})).value
const multipartish = textOf(
  '--B',
  '--B\r\n',
  '--',
  '\r\n',
  '\r\n\r\n',
  'Content-Disposition: form-data; name=a',
  '; filename="SECRET"',
  "; filename*=SECRET''x",
  'Content-Type: SECRET; charset=SECRET',
  'SECRET',
)
const contentType = fc
  .tuple(
    fc.constantFrom(
      'application/json',
      FORM_TYPE['content-type'],
      'multipart/form-data; boundary=B',
      'text/plain',
      'SECRET/SECRET',
      'image/png',
    ),
    fc.constantFrom(
      '',
      '',
      '',
      ';charset=SECRET',
      '; charset=utf-16',
      '; charset="',
      ';charset=latin1',
      '; charset=iso-2022-kr',
    ),
  )
  .map((parts) => parts.join(''))

test('no request gives a 500, pollutes a prototype or has a value echoed', () =>
  holds(
    fc.asyncProperty(
      fc.oneof(fields, jsonish, multipartish, fc.uint8Array()),
      contentType,
      fc.constantFrom('', '', '', 'gzip', 'deflate', 'SECRET'),
      fields,
      fields,
      async (body, type, coding, query, cookie) => {
        const readers = [
          jsonBody(Anything),
          formBody(Anything),
          textBody(v.pipe(v.string(), v.uuid())),
          bytesBody({ mediaTypes: ['image/*'] }),
        ]
        const spec = { query: Anything, cookie: Anything, header: Anything, body: readers }
        const headers = { 'content-type': type, 'content-encoding': coding, cookie, b: cookie }
        const { status, json, lines } = await send(spec, post(bytes(body), headers, `/?${query}`))
        expect(status, lines[0].err?.stack).toBeLessThan(500)
        expect([Object.keys(Object.prototype), Object.keys(Array.prototype), Object.keys(Object)]).toEqual([[], [], []])
        // A pointer names keys, which are not values.
        const said = [json?.detail, json?.errors?.map(({ code, detail }) => [code, detail]), lines]
        expect(JSON.stringify(said)).not.toMatch(/SECRET/i)
      },
    ),
    1000,
  ))
