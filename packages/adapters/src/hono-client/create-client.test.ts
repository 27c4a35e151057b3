import { formBody, jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { route } from '../hono.ts'
import { createClient } from '../hono-client.ts'

/** Calls a route through the client, and gives the handler's input. */
async function call(path, spec, input, options = {}, own = undefined) {
  const seen = vi.fn(() => new Response())
  const app = new Hono().post(path, route(spec, seen))
  // As in `hc`'s types, a slash inside a pattern splits the chain too.
  const keys = path.slice(1).split('/')
  const end = keys.reduce(
    (link, key) => link[key || 'index'],
    createClient('http://test', { fetch: app.request, ...options }),
  )
  const response = await end.$post(input, own)
  expect(response.ok, await response.text()).toBe(true)
  return seen.mock.lastCall[0]
}

const param = v.object({ x: v.string() })
const at = new Date('2025-03-04T12:00:00.001Z')

describe('a path value', () => {
  const VALUES = [
    'C#',
    'a/b',
    'a?b',
    '100%',
    '%41',
    '%2e',
    '$&',
    ':x',
    'index',
    'a/../b',
    '/',
    ' ',
    '...',
    'a\\b',
    '東京',
  ]

  describe.each(['/tags/:x', '/:x?', '/:x/end', '/:x{.+}', '/:x{[^/]+}/end'])('in %s', (path) => {
    test.each([...VALUES, 0])('%j arrives whole', async (x) => {
      expect((await call(path, { param }, { param: { x } })).param).toEqual({ x: `${x}` })
    })

    test.each(['', '.', '..', '\ud800'])('%j throws, and nothing is sent', async (x) => {
      const fetch = vi.fn()
      await expect(call(path, { param }, { param: { x } }, { fetch })).rejects.toThrow(/^Cannot send param\.x/)
      expect(fetch).not.toHaveBeenCalled()
    })
  })

  test('keeps the characters that its pattern names', async () => {
    expect((await call('/:x{[a-z/@]+}', { param }, { param: { x: '@a/b' } })).param).toEqual({ x: '@a/b' })
  })

  test.each([
    ['/:x{[0-9]+}', { x: 'new' }, 'pattern'],
    ['/:x{.+}', { x: 'a\nb' }, 'pattern'],
    ['/:x{[a-z./]+}', { x: 'a/../b' }, 'pattern'],
    ['/:x', {}, 'missing'],
    ['/:y?/:x?', { x: 'a' }, 'take the place of param.y'],
    ['/:x', { x: ['a,b'] }, 'comma'],
  ])('throws for %s and %j', async (path, values, reason) => {
    await expect(call(path, {}, { param: values })).rejects.toThrow(reason)
  })

  test('may be left out where it is optional', async () => {
    const spec = { param: v.object({ x: v.optional(v.string(), 'none') }) }
    expect((await call('/posts/:x?', spec, {})).param).toEqual({ x: 'none' })
  })

  test('is encoded in an address too', () => {
    const tag = createClient('http://test/api/').tags[':x']
    const input = { param: { x: 'C#' }, query: { a: { b: at } } }
    expect(tag.$url(input).href).toBe('http://test/api/tags/C%23?a%5Bb%5D=2025-03-04T12%3A00%3A00.001Z')
    expect(tag.$path({ param: { x: 0 } })).toBe('/tags/0')
    expect(() => tag.$url({ param: { x: '..' } })).toThrow(TypeError)
  })
})

test.each([
  ['an invalid date', { json: { a: [new Date(Number.NaN)] } }, 'json'],
  ['Infinity', { json: { a: Infinity } }, 'json'],
  ['a file in JSON', { json: [new Blob(['x'])] }, 'json'],
  ['a file in a query', { query: { a: { b: new Blob(['x']) } } }, 'query.a'],
  ['a line break in a header', { header: { a: 'secret\r\nb: 1' } }, 'header.a'],
  ['a space that a header would lose', { header: { a: 'secret ' } }, 'header.a'],
  ['a quote that would join two items', { header: { a: ['secret"', '"'] } }, 'header.a'],
  ['a cookie name with a semicolon', { cookie: { 'a;b': 'secret' } }, 'cookie.a;b'],
])('%s throws, and the error names only its place', async (_name, input, place) => {
  const error = await call('/', {}, input).catch((thrown) => thrown)
  expect(error.message).toContain(`Cannot send ${place}:`)
  expect(error.message).not.toContain('secret')
})

test('headers and cookies of the options join those of the call', async () => {
  const text = v.string()
  const spec = { header: v.object({ a: text, b: text, c: text }), cookie: v.object({ d: text, '__Host-e': text }) }
  const input = { header: { a: 'a' }, cookie: { '__Host-e': 'e; f=1' } }
  const options = { headers: async () => ({ b: 'b', C: 'replaced', cookie: 'd=d' }) }
  expect(await call('/', spec, input, options, { headers: { c: 'c' } })).toMatchObject({
    header: { a: 'a', b: 'b', c: 'c' },
    cookie: { d: 'd', '__Host-e': 'e; f=1' },
  })
})

test('a client can be returned from an async function, and printed', async () => {
  const client = await Promise.resolve(createClient('http://test'))
  expect(client.users.list.toString()).toBe('users/list')
})

describe('the handler gets what was given', () => {
  const Row = v.object({ at: v.date(), id: v.bigint(), note: v.nullable(v.string()), tags: v.array(v.string()) })
  const row = { at, id: 2n ** 64n, note: null, tags: [] }
  const Text = v.object({
    text: v.string(),
    at: v.date(),
    id: v.bigint(),
    list: v.array(v.string()),
    row: Row,
    rows: v.array(Row),
  })
  const text = { text: 'Köln, 東京 😀', at, id: -1n, list: ['é', '1'], row, rows: [row, { ...row, note: '' }] }

  test.each(['query', 'header', 'cookie'])('in a %s', async (source) => {
    expect((await call('/', { [source]: Text }, { [source]: text }))[source]).toEqual(text)
  })

  test('in a path', async () => {
    expect((await call('/:text/:at/:id/:list/:row/:rows', { param: Text }, { param: text })).param).toEqual(text)
  })

  test.each([
    ['json', jsonBody],
    ['form', formBody],
  ])('as %s', async (part, reader) => {
    expect((await call('/', { body: reader(Text) }, { [part]: text })).body).toEqual(text)
  })

  test.each([
    ['null', v.nullable(v.number()), null],
    ['one empty text', v.array(v.string()), ['']],
    ['a list of lists', v.array(v.array(v.number())), [[1], [2, 3]]],
    ['an empty list in a list', v.array(v.array(v.number())), [[], [2]]],
    ['a set', v.set(v.string()), new Set(['a', 'b'])],
    ['a map', v.map(v.number(), v.date()), new Map([[1, at]])],
    ['a tuple of a text and an object', v.tuple([v.string(), Row]), ['a', row]],
    ['a key with brackets', v.record(v.string(), v.number()), { 'a[b].c': 1 }],
  ])('for %s in a query and a form', async (_name, schema, x) => {
    const spec = { query: v.object({ x: schema }), body: formBody(v.object({ x: schema })) }
    expect(await call('/', spec, { query: { x }, form: { x } })).toMatchObject({ query: { x }, body: { x } })
  })

  test('for files, at any depth', async () => {
    const name = v.pipe(
      v.file(),
      v.transform((file) => file.name),
    )
    const body = formBody(v.object({ all: v.array(name), pages: v.array(v.object({ scan: name, row: Row })) }))
    const [a, b] = ['a', 'b'].map((one) => new File([one], one))
    const form = { all: [a, b], pages: [{ scan: b, row }] }
    expect((await call('/', { body }, { form })).body).toEqual({ all: ['a', 'b'], pages: [{ scan: 'b', row }] })
  })

  test.each(['a/b c/100%.txt', 'a//../b', 'index'])('for the wildcard %j', async (wildcard) => {
    const spec = { param: v.object({ wildcard: v.string() }) }
    expect((await call('/files/*', spec, { param: { wildcard } })).param).toEqual({ wildcard })
  })
})
