import { createHash } from 'node:crypto'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { DEMOS, startDemo } from '../support/demos.ts'
import type { Server } from '../support/server.ts'
import { connect, newUser } from './connect.ts'

const names = ({ body }) => body.data.map((user) => user.name)
const places = ({ body }) => body.errors.map((error) => `${error.in} ${error.pointer}`)
const statuses = (answers) => answers.map((answer) => answer.status).sort()
const linkOf = ({ headers }, relation) => headers.link?.match(`<([^>]*)>; rel="${relation}"`)?.[1]
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))

describe.each(DEMOS)('the %s demo', (demo) => {
  let server: Server
  let api: Awaited<ReturnType<typeof connect>>
  beforeAll(async () => {
    server = await startDemo(demo)
    api = await connect(server)
  })
  afterAll(() => server?.stop())
  beforeEach(async () => {
    for (const { id } of (await api('GET /users/export')).body) await api(`DELETE /users/${id}`)
  })

  async function add(...userNames) {
    const users = userNames.map((name, index) => newUser(name, { email: `u${index}@example.com` }))
    return (await api('POST /users/batch', { json: { users } })).body.data
  }

  describe('creating a user', () => {
    const form = new FormData()
    for (const [name, value] of Object.entries(newUser('Ada'))) form.set(name, value)

    test.each([
      ['JSON', { json: newUser('Ada', { id: 999, version: 9, passwordHash: 'mine' }) }],
      ['a form', { body: new URLSearchParams(newUser('Ada')) }],
      ['multipart', { body: form }],
    ])('from %s gives its public fields, Location and ETag', async (_, init) => {
      const { status, headers, body } = await api('POST /users', init)
      const user = { id: body.data.id, name: 'Ada', email: 'ada@example.com', role: 'user' }
      expect([status, body, headers.location, headers.etag]).toEqual([201, { data: user }, `/users/${user.id}`, '"1"'])
      expect((await api(`GET ${headers.location}`)).body).toEqual({ data: user })
    })

    test('lists every error, and repeats no value in the answer or the log', async () => {
      const answer = await api('POST /users', { json: { email: 'hush-1', password: 'hush-2', role: 'hush-3' } })
      expect(places(answer)).toEqual(['body #/name', 'body #/email', 'body #/password', 'body #/role'])
      await expect.poll(server.output, { timeout: 30_000 }).toMatch(/"op":"createUser".*validation-error/)
      expect(answer.text + server.output()).not.toMatch(/hush|analytical/)
    })

    test.each([
      ['a blank name', { name: ' \u00a0' }],
      ['a NUL', { name: 'A\0da' }],
      ['a line break', { name: 'A\nda' }],
      ['a lone surrogate', { name: 'Ada\ud83d' }],
      ['a name past the limit', { name: 'a'.repeat(201) }],
      ['an email past the limit', { email: `${'a'.repeat(3000)}@example.com` }],
      ['a Kelvin sign, which only Unicode folds to k', { email: '\u212a@example.com' }],
      ['a password past the limit', { password: 'a'.repeat(257) }],
      ['a password with no UTF-8 form', { password: 'analytical\ud83d' }],
    ])('refuses %s at its field', async (_, fields) => {
      const answer = await api('POST /users', { json: newUser('Ada', fields) })
      expect([answer.status, places(answer)]).toEqual([400, [`body #/${Object.keys(fields)}`]])
    })

    test('has one winner among requests that race with one email in any case', async () => {
      const answers = await times(8, (n) =>
        api('POST /users', { json: newUser('Ada', { email: `${'aA'[n % 2]}@b.example` }) }),
      )
      expect(statuses(answers)).toEqual([201, ...Array(7).fill(409)])
      expect(answers.find(({ status }) => status === 409).body.type).toBe('/errors/email-taken')
      expect((await api('GET /users')).body.meta.totalItems).toBe(1)
    })
  })

  describe('a batch', () => {
    test('with a taken email creates the rest, and tells the result of each', async () => {
      await api('POST /users', { json: newUser('Ada') })
      const { status, body } = await api('POST /users/batch', {
        json: { users: ['Bob', 'ADA', 'Cy', 'Bob'].map((name) => newUser(name)) },
      })
      const taken = { status: 409, problem: { type: '/errors/email-taken', title: 'Email already in use' } }
      const list = await api('GET /users')
      const [, bob, cy] = list.body.data
      expect([status, body.type, names(list)]).toEqual([409, '/errors/batch-incomplete', ['Ada', 'Bob', 'Cy']])
      expect(body.results).toEqual([{ status: 201, data: bob }, taken, { status: 201, data: cy }, taken])
    })

    test.each([
      ['an invalid entry', [newUser('Ada'), newUser('Bob', { role: 'root' })], 'body #/users/1/role'],
      ['no entry', [], 'body #/users'],
      ['101 entries', Array(101).fill(newUser('Ada')), 'body #/users'],
    ])('with %s creates nobody', async (_, users, place) => {
      expect(places(await api('POST /users/batch', { json: { users } }))).toEqual([place])
      expect(names(await api('GET /users'))).toEqual([])
    })
  })

  describe('one user', () => {
    const profile = { name: 'Eve', email: 'eve@example.com', role: 'admin' }
    let path = ''
    beforeEach(async () => {
      path = (await api('POST /users', { json: newUser('Ada') })).headers.location
    })
    const writes = [
      ['PUT', 200, profile],
      ['PATCH', 200, profile],
      ['DELETE', 204, undefined],
    ]

    test('is replaced, changed and deleted, and each write raises the ETag', async () => {
      const put = await api(`PUT ${path}`, { json: profile })
      expect([put.body.data, put.headers.etag]).toEqual([{ id: expect.any(Number), ...profile }, '"2"'])
      const patch = await api(`PATCH ${path}`, { json: { role: 'user' } })
      expect([patch.body.data, patch.headers.etag]).toEqual([{ ...put.body.data, role: 'user' }, '"3"'])
      expect((await api(`DELETE ${path}`)).status).toBe(204)
      for (const [method, , json] of [['GET'], ...writes]) {
        for (const headers of [{}, { 'if-match': '"3"' }]) {
          expect((await api(`${method} ${path}`, { json, headers })).body.type).toBe('/errors/user-not-found')
        }
      }
      expect((await add('Bob'))[0].id).toBe(put.body.data.id + 1)
    })

    test.each([
      ['PATCH', {}, ['body #']],
      ['PATCH', { password: 'another engine' }, ['body #']],
      ['PATCH', { name: null }, ['body #/name']],
      ['PUT', { name: 'Eve' }, ['body #/email', 'body #/role']],
    ])('refuses %s %j', async (method, json, expected) => {
      expect(places(await api(`${method} ${path}`, { json }))).toEqual(expected)
    })

    test("cannot take another's email", async () => {
      await add('Bob')
      const answer = await api(`PATCH ${path}`, { json: { email: 'U0@example.com' }, headers: { 'if-match': '"1"' } })
      expect(answer.body.type).toBe('/errors/email-taken')
    })

    test('is 304 until it changes', async () => {
      const headers = { 'if-none-match': 'W/"1"' }
      const cached = { etag: '"1"', 'cache-control': 'private, no-cache, no-transform' }
      expect(await api(`HEAD ${path}`)).toMatchObject({ status: 200, headers: cached })
      expect(await api(`GET ${path}`, { headers })).toMatchObject({ status: 304, headers: cached })
      await api(`PATCH ${path}`, { json: { name: 'Eve' } })
      expect(await api(`GET ${path}`, { headers })).toMatchObject({ status: 200, headers: { etag: '"2"' } })
    })

    test.each(writes)('takes a %s only if its preconditions hold', async (method, status, json) => {
      for (const headers of [{ 'if-match': '"2"' }, { 'if-match': 'W/"1"' }, { 'if-none-match': '*' }]) {
        expect((await api(`${method} ${path}`, { json, headers })).status).toBe(412)
      }
      expect((await api(`${method} ${path}`, { json, headers: { 'if-match': '"7", "1"' } })).status).toBe(status)
    })

    test('takes one of four writes that race with one ETag', async () => {
      for (let version = 1; version <= 5; version++) {
        const headers = { 'if-match': `"${version}"` }
        const write = (n) => api(`${n % 2 ? 'PUT' : 'PATCH'} ${path}`, { json: { ...profile, name: `N${n}` }, headers })
        const answers = await times(4, write)
        expect(statuses(answers)).toEqual([200, 412, 412, 412])
        expect((await api(`GET ${path}`)).body).toEqual(answers.find(({ status }) => status === 200).body)
      }
    })

    test.each([{}, { 'if-match': '*' }])('takes every write that races with the headers %j', async (headers) => {
      const changes = Object.entries(profile).map(([key, value]) => ({ [key]: value }))
      const answers = await times(12, (n) => api(`PATCH ${path}`, { json: changes[Math.min(n, 2)], headers }))
      expect(statuses(answers)).toEqual(Array(12).fill(200))
      expect(await api(`GET ${path}`)).toMatchObject({ body: { data: profile }, headers: { etag: '"13"' } })
    })
  })

  describe('lists', () => {
    test('are empty with zero totals', async () => {
      const meta = { page: 1, pageSize: 20, totalItems: 0, totalPages: 0 }
      expect((await api('GET /users')).body).toEqual({ data: [], meta })
      expect((await api('GET /users/feed?cursor=')).body).toMatchObject({
        data: [],
        meta: { hasNext: false, hasPrev: false },
      })
    })

    test('are paged and ordered, with links that keep the query', async () => {
      await add('Zoe', 'émile', 'Ada', 'bob', 'Eve')
      const first = await api('GET /users?orderBy=name&size=2')
      const second = await api(`GET ${linkOf(first, 'next')}`)
      const last = await api(`GET ${linkOf(first, 'last')}`)
      expect([first, second, last].map(names)).toEqual([['Ada', 'bob'], ['émile', 'Eve'], ['Zoe']])
      expect(second.body.meta).toEqual({ page: 2, pageSize: 2, totalItems: 5, totalPages: 3 })
      expect(names(await api('GET /users?order=desc&size=2'))).toEqual(['Eve', 'bob'])
      expect(names(await api(`GET /users?page=${Number.MAX_SAFE_INTEGER}&size=100`))).toEqual([])
    })

    test('are walked both ways by cursor, and a deletion shifts nothing', async () => {
      const [, b, c, , e] = await add('A', 'B', 'C', 'D', 'E')
      const follow = (page, relation) => api(`GET ${linkOf(page, relation)}`)
      const first = await api('GET /users/feed?size=2')
      const second = await follow(first, 'next')
      const third = await follow(second, 'next')
      expect([first, second, third].map(names)).toEqual([['A', 'B'], ['C', 'D'], ['E']])
      expect([first.body.meta.hasPrev, third.body.meta.hasNext]).toEqual([false, false])
      expect((await follow(third, 'prev')).body).toEqual(second.body)
      expect((await follow(second, 'prev')).body).toEqual(first.body)

      for (const { id } of [b, e]) await api(`DELETE /users/${id}`)
      expect(names(await follow(first, 'next'))).toEqual(['C', 'D'])
      await api(`DELETE /users/${c.id}`)
      const emptied = await follow(second, 'next')
      expect([names(emptied), names(await follow(emptied, 'prev'))]).toEqual([[], ['A', 'D']])
    })

    test('are exported as one bare user a line', async () => {
      const users = await add('Ada', 'Line\u2028Separator', 'Bob')
      expect((await api('GET /users/export')).body).toEqual(users)
    })

    test('are exported as CSV, in which no name is a formula', async () => {
      const [first, second] = await add('Zoë, "Z"', '=1+1')
      const { headers, text } = await api('GET /users/export.csv')
      expect(headers['content-type']).toBe('text/csv; charset=utf-8')
      expect(text.split('\r\n')).toEqual([
        'id,name,email,role',
        `${first.id},"Zoë, ""Z""","u0@example.com",user`,
        `${second.id},"'=1+1","u1@example.com",user`,
        '',
      ])
    })
  })

  test.each([
    ...['0', '-1', '1.5', 'abc', '1e400', '9007199254740993', '%00'].map((id) => [`/users/${id}`, 'path #/id']),
    ...['page=0', 'page=1e30', 'size=101', 'size=0', 'order=up', 'orderBy=password_hash'].map((query) => [
      `/users?${query}`,
      `query #/${query.split('=')[0]}`,
    ]),
    ...['n', 'n0', 'n-1', 'x1', '%ff', `p${'z'.repeat(11)}`].map((text) => [
      `/users/feed?cursor=${text}`,
      'query #/cursor',
    ]),
  ])('locates the error in %s', async (target, place) => {
    const answer = await api(`GET ${target}`)
    expect([answer.status, new Set(places(answer))]).toEqual([400, new Set([place])])
  })

  describe.each(['/users', '/echo'])('a body that %s cannot read', (path) => {
    const large = JSON.stringify('a'.repeat(1_100_000))
    test.each([
      [400, 'broken JSON', 'application/json', () => '{"name":'],
      [400, 'Latin-1', 'application/json', () => Buffer.from('{"message":"é"}', 'latin1')],
      [413, 'a large one', 'application/json', () => large],
      [413, 'a large one in chunks', 'application/json', () => new Blob([large]).stream()],
      [415, 'text', 'text/plain', () => '{}'],
    ])('is %i for %s, and the next request is served', async (status, _, type, body) => {
      const init = { body: body(), duplex: 'half', headers: { 'content-type': type } }
      expect((await api(`POST ${path}`, init)).status).toBe(status)
      expect((await api('POST /users', { json: newUser('Ada') })).status).toBe(201)
    })
  })

  test('answers an unknown path or method with a problem', async () => {
    expect((await api('GET /nowhere')).status).toBe(404)
    const { status, headers } = await api('DELETE /users')
    expect([status, headers.allow.split(', ').sort()]).toEqual([405, ['GET', 'HEAD', 'POST']])
  })

  test('describes a file', async () => {
    const bytes = Uint8Array.from({ length: 2_000_000 }, (_, index) => index % 251)
    const body = new FormData()
    body.set('file', new File([bytes], 'résumé.pdf', { type: 'application/pdf' }))
    const sha256 = createHash('sha256').update(bytes).digest('hex')
    const data = { name: 'résumé.pdf', type: 'application/pdf', size: bytes.length, sha256 }
    expect((await api('POST /files', { body })).body).toEqual({ data })
    body.set('file', 'no file')
    expect(places(await api('POST /files', { body }))).toEqual(['body #/file'])
  })

  test("echoes through Hono's validator, whose errors are located too", async () => {
    expect((await api('POST /echo', { json: { message: 'héllo' } })).body).toEqual({ data: { message: 'héllo' } })
    const wrong = await api('POST /echo', { json: { message: ['hush'] } })
    expect([places(wrong), wrong.text.includes('hush')]).toEqual([['body #/message'], false])
  })

  test('leads from / to the reference, and from a problem to its page', async () => {
    const reference = await fetch(server.url)
    expect([reference.url, await reference.text()]).toEqual([`${server.url}/docs`, expect.stringContaining('swagger')])
    const { type, title } = (await api(`GET /users/${Number.MAX_SAFE_INTEGER}`)).body
    expect(await (await fetch(server.url + type)).text()).toContain(title)
  })
})
