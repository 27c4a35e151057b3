import { describe, expect, onTestFinished, test } from 'vitest'
import { openSocket } from '../hosts/support/socket.ts'
import { CLIENTS, callOf, post } from './connect.ts'
import { servedOn } from './start-fixture.ts'

describe.each(['node', 'bun', 'deno', 'workerd'])('tools on %s', (host) => {
  const server = servedOn(host)
  const send = (message, options) =>
    post({ fetch: (request) => fetch(request) }, message, { url: server.endpoint, ...options })

  test.each(Object.entries(CLIENTS))('%s lists and calls them, with its token and the bindings', async (_, connect) => {
    // Cloudflare gives a Worker the address in this header.
    const headers = { authorization: 'Bearer ada', 'cf-connecting-ip': '127.0.0.1' }
    const client = await connect(server.endpoint, { requestInit: { headers } })
    onTestFinished(() => client.close())
    expect((await client.listTools()).tools.map(({ name }) => name)).toContain('putNote')
    const note = await client.callTool({
      name: 'putNote',
      arguments: { param: { name: 'a/é?' }, json: { text: '😀' } },
    })
    expect(note.structuredContent).toEqual({ data: { name: 'a/é?', text: '😀' } })
    const me = await client.callTool({ name: 'me' })
    expect(me.structuredContent.data).toEqual({ user: 'Ada', greeting: 'hello', address: '127.0.0.1' })
    expect((await client.callTool({ name: 'test_error_handling' })).isError).toBe(true)
  })

  test('a call without its token is a 401 that names the metadata', async () => {
    const { status, headers } = await send(callOf({}, 'me'))
    const path = '/.well-known/oauth-protected-resource/api/mcp'
    expect([status, headers.get('www-authenticate')]).toEqual([401, expect.stringContaining(`notes.example${path}"`)])
    expect((await (await fetch(server.url + path)).json()).resource).toBe('https://notes.example/api/mcp')
  })

  test('an answer without an end is cut off', async () => {
    const { result } = await (await send(callOf({}, 'endless'))).json()
    expect(result).toMatchObject({ isError: true, content: [{ text: expect.stringContaining('1048576 bytes') }] })
  })

  test("a message that is too large gets the protocol's error", async () => {
    const response = await send(callOf({ json: 'x'.repeat(2 ** 20) }))
    expect([response.status, (await response.json()).error.code]).toEqual([413, -32600])
  })

  test('a caller that leaves aborts its call', async () => {
    const socket = await openSocket(server)
    const body = JSON.stringify({ jsonrpc: '2.0', id: 1, ...callOf({}, 'wait') })
    // In one piece: Deno misses a disconnect after a body that came apart from its head.
    const head = `POST /api/mcp HTTP/1.1\r\nHost: ${new URL(server.url).host}\r\nContent-Type: application/json`
    await socket.write(`${head}\r\nContent-Length: ${body.length}\r\n\r\n${body}`)
    await expect.poll(server.output, { timeout: 20_000 }).toContain('waiting')
    expect(server.output()).not.toContain('aborted')
    // Until it writes, workerd takes a closed connection for one that is only half closed.
    socket.reset()
    await expect.poll(server.output, { timeout: 20_000 }).toContain('aborted')
  })
})
