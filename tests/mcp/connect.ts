import { route } from '@fetchsuite/adapters/hono'
import { mountMcp } from '@fetchsuite/adapters/hono/mcp'
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client'
import { Client as FirstClient } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport as FirstTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { Hono } from 'hono'

export const info = { name: 'notes', version: '1.0.0' }

async function connected(client, transport) {
  await client.connect(transport)
  return client
}

const official = (mode) => (url, options) =>
  connected(
    new Client(info, { versionNegotiation: { mode } }),
    new StreamableHTTPClientTransport(new URL(url), options),
  )

/** Each connects to a URL, with the options of its transport. */
export const CLIENTS = {
  'the client in 2026-07-28': official({ pin: '2026-07-28' }),
  'the client in 2025-11-25': official('legacy'),
  'the client left to negotiate': official('auto'),
  'SDK 1': (url, options) => connected(new FirstClient(info), new FirstTransport(new URL(url), options)),
}

/** Joins a client to an app without a socket. */
export function clientOf(app, name = 'the client in 2026-07-28') {
  return CLIENTS[name]('http://localhost/mcp', { fetch: async (url, init) => app.request(url, init) })
}

export function withMcp(app, options = {}) {
  mountMcp(app, { info, ...options })
  return app
}

/** An app whose one route is the tool `it`. */
export function appWith(
  spec,
  handle = ({ reply }) => reply.noContent(),
  { method = 'POST', path = '/it', ...options } = {},
) {
  return withMcp(new Hono().on(method, path, route({ op: 'it', tool: true, ...spec }, handle)), options)
}

/** Posts a message, or any text, and gives the HTTP answer. Without `_meta`, it speaks the protocol of 2025. */
export function post(app, message, { url = 'http://localhost/mcp', headers, env, ctx, signal } = {}) {
  const body = typeof message === 'string' ? message : JSON.stringify({ jsonrpc: '2.0', id: 1, ...message })
  const init = { method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body, signal }
  return app.fetch(new Request(url, init), env, ctx)
}

export const callOf = (args, name = 'it') => ({ method: 'tools/call', params: { name, arguments: args } })

/** The result of calling `it`, with its text at hand. */
export async function call(app, args, options) {
  const { result } = await (await post(app, callOf(args), options)).json()
  return { ...result, text: result.content[0].text }
}

export async function list(app, options) {
  return (await (await post(app, { method: 'tools/list' }, options)).json()).result.tools
}
