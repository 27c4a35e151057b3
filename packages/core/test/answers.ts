import { expect } from 'vitest'
import { handler } from '../src/index.ts'
import { get } from './requests.ts'

/** A logger that keeps its lines. */
export function recorder() {
  const lines = []
  const at = (level) => (fields, message) => lines.push({ level, message, ...fields })
  return { lines, logger: { info: at('info'), warn: at('warn'), error: at('error') } }
}

/** Serves one request, and gives all that can be seen of it. */
export async function serve(spec, handle, request = get()) {
  const { lines, logger } = recorder()
  const response = await handler({ logger, ...spec }, handle)(request)
  const text = new TextDecoder().decode(await response.arrayBuffer())
  const isJson = /[/+]json/.test(response.headers.get('content-type') ?? '') && text
  return {
    status: response.status,
    headers: response.headers,
    text,
    json: isJson ? JSON.parse(text) : undefined,
    lines,
  }
}

/** Like `serve`, with a handler that only keeps the values that it is given. */
export async function send(spec, request) {
  let values: unknown
  const keep = ({ request: _, reply, ...given }) => {
    values = given
    return reply.noContent()
  }
  return { ...(await serve(spec, keep, request)), values }
}

/** The value of a spec's one source, or else what `invalid` or `refused` describes. */
export async function read(spec, request) {
  const { status, json, values } = await send(spec, request)
  if (status === 204) return Object.values(values)[0]
  if (!json.errors) return { status, detail: json.detail }
  return { invalid: json.errors.map(({ pointer, code }) => `${pointer} ${code}`) }
}

/** A validation problem, with each error as `pointer code`. */
export const invalid = (...errors) => ({ invalid: errors })

/** Any other problem, whose detail names this cause. */
export const refused = (status, cause) => ({ status, detail: expect.stringMatching(cause) })
