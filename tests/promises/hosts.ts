import { route } from '@fetchsuite/adapters/hono'
import { handler } from '@fetchsuite/core'
import { Hono } from 'hono'

export const ENV = { SECRET: 'from the host' }

/** The two ways to define a route. `mount` serves what `define` has made at a path, as far as that host needs one. */
export const HOSTS = [
  {
    name: 'route',
    define: route,
    at: () => ({}),
    mount: (made, path) => (request) => new Hono().all(path, made).fetch(request, ENV),
  },
  {
    name: 'handler',
    define: handler,
    at: (path) => ({ path }),
    mount: (made) => (request) => made(request, { env: ENV }),
  },
]

export const done = ({ reply }) => reply.noContent()

export function recorder() {
  const lines = []
  const at = (level) => (fields, message) => lines.push({ level, message, ...fields })
  const advice = () => lines.filter(({ message }) => message !== 'request').map(({ message }) => message)
  return { lines, advice, logger: { info: at('info'), warn: at('warn'), error: at('error') } }
}

/** Defines one route, and gives a function that calls it and tells all that can be seen of the answer. */
export function served(host, spec, { group = {}, path = '/', handle = done } = {}) {
  const { logger, lines, advice } = recorder()
  let input: Record<string, unknown> | undefined
  const made = host.define.with({ logger, ...group })({ ...host.at(path), ...spec }, (given, ...rest) => {
    input = given
    return handle(given, ...rest)
  })
  const fetch = host.mount(made, path)
  return async (init = {}, url = '/') => {
    input = undefined
    const response = await fetch(new Request(`http://localhost${url}`, { duplex: 'half', ...init }))
    const { status, headers } = response
    return { status, headers, text: await response.text(), input, lines, advice: advice() }
  }
}

export const withToken = (token, headers = {}) => ({ headers: { authorization: `Bearer ${token}`, ...headers } })

export const posting = (type, body, headers = {}) => ({
  method: 'POST',
  body,
  headers: { 'content-type': type, ...headers },
})
