import { Ajv2020 } from 'ajv/dist/2020.js'
import { expect, test } from 'vitest'
import { app } from './app.ts'
import { createBindings } from './bindings.ts'
import { openDatabase } from './store/database.ts'

const env = createBindings(openDatabase(':memory:'))
const { paths, components } = await (await app.request('/api/openapi.json')).json()
const ajv = new Ajv2020({ strict: false, validateFormats: false })

/** Makes a request, and holds its answer to what the document says of that operation. */
async function call(line, token, sent) {
  const [method, path] = line.split(' ')
  const headers = { 'content-type': 'application/json', ...(token && { authorization: `Token ${token}` }) }
  const response = await app.request(`/api${path}`, { method, headers, body: JSON.stringify(sent) }, env)
  const template = Object.keys(paths).find((one) =>
    RegExp(`^${one.replace(/{\w+}/g, '[^/?]+')}($|\\?)`).test(`/api${path}`),
  )
  const { content } = paths[template][method.toLowerCase()].responses[response.status]
  if (!content) return { status: response.status }
  const body = await response.json()
  ajv.validate({ ...content[response.headers.get('content-type')].schema, components }, body)
  expect(ajv.errors).toBeNull()
  return { status: response.status, ...body }
}

const account = (username) => ({ user: { username, email: `${username}@example.com`, password: 'long enough' } })
const ada = (await call('POST /users', '', account('ada'))).user.token
const bob = (await call('POST /users', '', account('bob'))).user.token
const draft = { title: 'Notes on Menabrea', description: 'A to G', body: 'It weaves.', tagList: ['engines'] }
const publish = async () => (await call('POST /articles', ada, { article: draft })).article.slug

test('a user signs in and changes, and no hash leaves', async () => {
  const { token } = (await call('POST /users/login', '', account('bob'))).user
  const { user } = await call('PUT /user', token, { user: { bio: 'Reads.', image: '' } })
  expect(user).toEqual({ username: 'bob', email: 'bob@example.com', bio: 'Reads.', image: null, token: user.token })
})

test('an article reaches a follower, who favors it and comments', async () => {
  const slug = await publish()
  expect((await call('GET /articles/feed', bob)).articlesCount).toBe(0)
  await call('POST /profiles/ada/follow', bob)
  await call(`POST /articles/${slug}/favorite`, bob)
  const { comment } = await call(`POST /articles/${slug}/comments`, bob, { comment: { body: 'Bravo' } })

  const seen = { slug, favorited: true, favoritesCount: 1, author: { following: true } }
  expect((await call('GET /articles/feed', bob)).articles).toMatchObject([seen])
  expect((await call('GET /articles?tag=engines&favorited=bob')).articles).toMatchObject([{ slug, favorited: false }])
  expect((await call(`GET /articles/${slug}/comments`)).comments).toEqual([comment])
  expect((await call(`DELETE /articles/${slug}/comments/${comment.id}`, ada)).status).toBe(403)
})

test('only its author changes or deletes an article', async () => {
  const path = `/articles/${await publish()}`
  expect(await call(`PUT ${path}`, bob, { article: {} })).toEqual({ status: 403, errors: { article: ['forbidden'] } })
  expect((await call(`PUT ${path}`, ada, { article: { body: 'New' } })).article).toMatchObject({
    ...draft,
    body: 'New',
  })
  expect((await call(`DELETE ${path}`, ada)).status).toBe(204)
  expect(await call(`GET ${path}`)).toEqual({ status: 404, errors: { article: ['not found'] } })
})

const wrongPassword = { user: { email: 'ada@example.com', password: 'a guess' } }

test.each([
  ['GET /user', '', undefined, 401, { token: ['is missing'] }],
  ['GET /articles', 'forged', undefined, 401, { token: ['is invalid'] }],
  ['POST /users/login', '', wrongPassword, 401, { credentials: ['invalid'] }],
  ['PUT /user', bob, { user: { username: 'ADA' } }, 409, { username: ['has already been taken'] }],
  ['POST /articles', ada, { article: { ...draft, title: ' ' } }, 422, { title: ["can't be blank"] }],
])('%s is refused in RealWorld’s format (%#)', async (line, token, sent, status, errors) => {
  expect(await call(line, token, sent)).toEqual({ status, errors })
})
