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
  ['a set', { json: new Set([1]) }, 'json'],
  ['a file in a query', { query: { a: { b: new Blob(['x']) } } }, 'query.a'],
  ['a line break in a header', { header: { a: 'secret\r\nb: 1' } }, 'header.a'],
  ['a space that a header would lose', { header: { a: 'secret ' } }, 'header.a'],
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
