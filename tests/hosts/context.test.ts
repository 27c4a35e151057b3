import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { onEachHost } from './support/host.ts'
import { send } from './support/socket.ts'

const FORWARDED = { 'x-forwarded-for': '203.0.113.7', 'x-forwarded-proto': 'https', 'x-forwarded-host': 'api.example' }
const contextOf = async (host, headers, path = '/context') => JSON.parse((await send(host, path, { headers })).text)

onEachHost('the context', {}, (host) => {
  test.each(['/context', '/bare/context'])("%s has env and the client's address", async (path) => {
    expect(await contextOf(host, {}, path)).toMatchObject({ greeting: 'hello', address: '127.0.0.1' })
  })

  test('X-Forwarded-* changes nothing', async () => {
    expect(await contextOf(host, FORWARDED)).toMatchObject({ address: '127.0.0.1', url: `${host.url}/context` })
  })

  test('waitUntil work goes on after the answer, and can still read the request', async () => {
    const id = randomUUID()
    expect((await send(host, `/background/${id}`, { headers: { 'user-agent': id } })).status).toBe(202)
    await contextOf(host)
    await host.upstream.open(id)
    expect(await host.line({ id })).toEqual({
      id,
      url: `${host.url}/background/${id}`,
      agent: id,
      address: '127.0.0.1',
    })
  })

  test('waitUntil can be wrapped in place, as error trackers do', async () => {
    const id = randomUUID()
    expect(await send(host, `/tracked/${id}`)).toMatchObject({ status: 200, text: '1' })
    await host.upstream.open(id)
    expect(await host.line({ id })).toEqual({ id })
  })

  test("clientAddress stands in for getConnInfo in Hono's ipRestriction", async () => {
    expect((await send(host, '/only/here')).status).toBe(200)
    expect((await send(host, '/only/elsewhere')).status).toBe(403)
  })

  test('a rejected waitUntil is logged once, and harms nothing', async () => {
    const id = randomUUID()
    expect((await send(host, `/background-failure/${id}`)).status).toBe(202)
    expect(await host.line({ message: 'waitUntil work failed' })).toMatchObject({
      level: 'error',
      err: { message: id },
    })
    expect((await send(host, '/ok')).status).toBe(200)
    expect(host.output().match(new RegExp(`^.*Error: ${id}`, 'gm'))).toHaveLength(1)
  })
})

onEachHost('trustProxy: true', { trustProxy: true }, (host) => {
  test.each([
    ['203.0.113.7', '203.0.113.7'],
    ['198.51.100.1, 203.0.113.7', '203.0.113.7'],
    [['198.51.100.1', '203.0.113.7'], '203.0.113.7'],
    ['203.0.113.7:4711', '203.0.113.7'],
    ['::ffff:203.0.113.7', '203.0.113.7'],
    ['2001:DB8:0:0::1', '2001:db8::1'],
    ['[2001:db8::1]:4711', '2001:db8::1'],
    ['fe80::1%eth0', 'fe80::1'],
    ['203.0.113.256', undefined],
    ['unknown', undefined],
    ['', '127.0.0.1'],
  ])('X-Forwarded-For %j gives %s', async (header, address) => {
    expect((await contextOf(host, { 'x-forwarded-for': header })).address).toBe(address)
  })

  test.each([
    ['https', 'api.example', 'https://api.example'],
    ['HTTPS', 'API.example:443', 'https://api.example'],
    ['http, https', 'claimed.example, api.example:8443', 'https://api.example:8443'],
    ['javascript', 'api.example', 'http://api.example'],
    ['http', 'api.example/admin?', undefined],
    ['http', 'user@api.example', undefined],
    ['http', 'api.example:99999', undefined],
  ])('the scheme %j and host %j give %s', async (proto, name, origin = host.url) => {
    const { url } = await contextOf(host, { 'x-forwarded-proto': proto, 'x-forwarded-host': name }, '/context?a=%2F')
    expect(url).toBe(`${origin}/context?a=%2F`)
  })

  test('a forwarded request keeps its body', async () => {
    const headers = { ...FORWARDED, 'content-type': 'application/json' }
    expect((await send(host, '/echo', { method: 'POST', headers, body: '{"text":""}' })).status).toBe(200)
  })
})
