import assert from 'node:assert/strict'
import { test } from 'node:test'
import { app } from '../src/app.ts'
import { withEmptyStore } from './empty-store.ts'

const post = (token: string, text: string) => ({
  method: 'POST',
  headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
  body: JSON.stringify({ text }),
})

test('only a valid note with the right token is stored', () =>
  withEmptyStore(async (notes) => {
    const env = { notes, apiToken: 'secret' }
    const closed = { notes, apiToken: undefined }

    assert.equal((await app.request('/notes', post('secret', 'Hello'), closed)).status, 401)
    assert.equal((await app.request('/notes', post('wrong', 'Hello'), env)).status, 401)
    assert.equal((await app.request('/notes', post('secret', ''), env)).status, 400)
    assert.equal((await app.request('/notes', post('secret', 'Hello'), env)).status, 201)

    const list = await app.request('/notes', {}, env)
    assert.deepEqual(await list.json(), { data: [{ id: 1, text: 'Hello' }] })
  }))
