import { expect, test, vi } from 'vitest'
import { runSample } from './sample.ts'

vi.stubGlobal('sessions', new Map())
vi.stubGlobal('checkPassword', async (name, password) => (password === 'right' ? `id of ${name}` : undefined))
const { app } = await runSample('docs/recipes.md', 'A cookie session')

const call = (method, headers, body?) =>
  app.request('https://localhost/session', { method, body, headers: { origin: 'https://localhost', ...headers } })
const signIn = (password) =>
  call('POST', { 'content-type': 'application/json' }, JSON.stringify({ name: 'a', password }))
const newCookie = async () => (await signIn('right')).headers.get('set-cookie').split(';')[0]

test('signing in sets a cookie that scripts and other sites do not get', async () => {
  const [, ...attributes] = (await signIn('right')).headers.get('set-cookie').split('; ')
  expect(attributes.sort()).toEqual(['HttpOnly', 'Max-Age=604800', 'Path=/', 'SameSite=Lax', 'Secure'])
})

test('a wrong password gets no cookie', async () => {
  const { status, headers } = await signIn('wrong')
  expect([status, headers.get('set-cookie')]).toEqual([401, null])
})

test('the cookie names its user until signing out', async () => {
  const cookie = await newCookie()
  expect(await (await call('GET', { cookie })).json()).toEqual({ data: { userId: 'id of a' } })
  expect((await call('DELETE', { cookie })).headers.get('set-cookie')).toMatch(/^__Host-session=; Max-Age=0/)
  expect((await call('GET', { cookie })).status).toBe(401)
})

test.each([{}, { cookie: '__Host-session=' }, { cookie: '__Host-session=unknown' }])(
  '%j is refused',
  async (headers) => {
    expect((await call('GET', headers)).status).toBe(401)
  },
)

test.each(['POST', 'DELETE'])('a %s from another site is a 403 problem, and the session stays', async (method) => {
  const cookie = await newCookie()
  const response = await call(method, { cookie, origin: 'https://other.invalid', 'content-type': 'text/plain' }, '{}')
  expect(await response.json()).toMatchObject({ status: 403, title: 'Forbidden' })
  expect((await call('GET', { cookie })).status).toBe(200)
})
