import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { fieldErrors, readProblem } from '../client.ts'
import { formBody, handler } from '../index.ts'

const answer = (body, type = 'application/problem+json', status = 409) =>
  new Response(body, { status, headers: { 'content-type': type } })
const BLANK = { type: 'about:blank', title: 'Conflict', status: 409 }

describe('readProblem', () => {
  test.each(['application/problem+json', 'Application/Problem+JSON ; charset=utf-8', 'application/json'])(
    'keeps the members and extensions of %s',
    async (type) => {
      const sent = { type: '/errors/x', title: 'X', status: 409, detail: 'd', instance: '/i', balance: [30] }
      expect(await readProblem(answer(JSON.stringify(sent), type))).toEqual(sent)
    },
  )

  test.each([
    ['an HTML page', '<h1>No</h1>', 'text/html'],
    ['an empty body', null],
    ['broken JSON', '{"title":'],
    ['null', 'null'],
    ['an array', '["a"]'],
    ['members of the wrong type', '{"type":1,"title":null,"status":"409","detail":{},"instance":[],"requestId":1}'],
    ['errors of another shape', '{"errors":{"name":["bad"]},"truncated":"yes"}'],
    ['a status that is not the HTTP one', '{"status":200}'],
  ])('gives about:blank for %s', async (_name, body, type?) => {
    expect(await readProblem(answer(body, type))).toStrictEqual(BLANK)
  })

  test('gives about:blank for a body that was read before', async () => {
    const response = answer('{"title":"X"}')
    await response.text()
    expect(await readProblem(response)).toEqual(BLANK)
  })

  test('keeps only the errors that can be shown', async () => {
    const good = { pointer: '#/age', detail: 'must be positive' }
    const { errors } = await readProblem(answer(JSON.stringify({ errors: [null, 'x', { pointer: 1 }, good] })))
    expect(errors).toEqual([good])
  })

  test('takes __proto__ for an extension like any other', async () => {
    expect((await readProblem(answer('{"__proto__":{"detail":"x"}}'))).detail).toBeUndefined()
  })
})

describe('fieldErrors', () => {
  test.each([
    ['#', ''],
    ['', ''],
    ['#/email', 'email'],
    ['/a%20b', 'a%20b'],
    ['#/address/city', 'address.city'],
    ['#/items/0/sku', 'items[0].sku'],
    ['#/a~1b~01/stra%C3%9Fe', 'a/b~1.straße'],
    ['#/hosts/example.com', 'hosts[example.com]'],
    ['#/100%', '100%'],
    ['#/constructor', 'constructor'],
    ['#/__proto__', '__proto__'],
  ])('names %j as %j', (pointer, name) => {
    expect(Object.entries(fieldErrors({ errors: [{ pointer, detail: 'x' }] }))).toEqual([[name, ['x']]])
  })

  test('gives the names that a form was sent with', async () => {
    const code = v.pipe(v.string(), v.minLength(2, 'short'), v.digits('digits'))
    const Order = v.object({ items: v.array(v.object({ sku: code })), address: v.object({ zip: code }) })
    const serve = handler({ query: v.object({ page: v.number() }), body: formBody(Order) }, ({ reply }) => reply.ok())
    const body = new URLSearchParams({ 'items[0].sku': 'x', 'address.zip': '1' })
    const problem = await readProblem(await serve(new Request('http://test/', { method: 'POST', body })))

    expect(fieldErrors(problem, 'body')).toEqual({ 'items[0].sku': ['short', 'digits'], 'address.zip': ['short'] })
    expect(Object.keys(fieldErrors(problem))).toEqual(['page', 'items[0].sku', 'address.zip'])
  })

  test('is empty for a problem without errors', () => {
    expect(fieldErrors({})).toEqual({})
  })
})
