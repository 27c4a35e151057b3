import type { Client } from '@modelcontextprotocol/client'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { CLIENTS, callOf, post } from '../mcp/connect.ts'
import { DEMOS, startDemo } from '../support/demos.ts'
import type { Server } from '../support/server.ts'
import { newUser } from './connect.ts'

const headers = { authorization: 'Bearer token' }

describe.each(DEMOS)('the tools of the %s demo', (demo) => {
  let server: Server
  let client: Client
  beforeAll(async () => {
    server = await startDemo(demo, { env: { API_TOKEN: 'token' } })
    client = await CLIENTS['the client left to negotiate'](`${server.url}/mcp`, { requestInit: { headers } })
  })
  afterAll(() => server?.stop())
  const call = (name, args) => client.callTool({ name, arguments: args })

  test('create, read, change and delete a user, and log no warning', async () => {
    const { tools } = await client.listTools()
    expect(tools.map(({ name }) => name).join(' ')).toBe(
      'createUser createUsers listUsers feedUsers getUser replaceUser updateUser deleteUser',
    )
    const { data } = (await call('createUser', { json: newUser('Ada') })).structuredContent
    expect(data).toEqual({ id: 1, name: 'Ada', email: 'ada@example.com', role: 'user' })
    const param = { id: data.id }
    await call('updateUser', { param, json: { role: 'admin' } })
    expect((await call('getUser', { param })).structuredContent.data.role).toBe('admin')
    expect((await call('listUsers', { query: { size: 1 } })).structuredContent.meta.totalItems).toBe(1)
    expect((await call('deleteUser', { param })).isError).toBeUndefined()

    await expect.poll(server.output, { timeout: 30_000 }).toContain('"op":"deleteUser"')
    expect(server.output()).not.toMatch(/"level":"(?:warn|error)"|warning/i)
  })

  test.each(['export', 'export.csv'])('do not reach /users/%s by an id', async (id) => {
    expect(await call('getUser', { param: { id } })).toMatchObject({ isError: true })
  })

  test.each([[{ method: 'tools/list' }], [callOf({}, 'listUsers')]])('refuse %j without the token', async (message) => {
    expect((await post({ fetch: (request) => fetch(request) }, message, { url: `${server.url}/mcp` })).status).toBe(401)
  })
})
