import { Ajv2020 } from 'ajv/dist/2020.js'
import formats from 'ajv-formats'
import { expect } from 'vitest'

/** What a request for no operation of the document may get. */
const UNROUTED = {
  type: 'object',
  required: ['type', 'title', 'status'],
  properties: { status: { enum: [401, 404, 405] } },
}

/**
 * Gives a function that sends a request such as `'GET /users'`, with `json` as its body if given. It fails the test
 * unless the server's own /openapi.json describes the answer.
 */
export async function connect(server, defaultHeaders = {}) {
  const document = await (await fetch(`${server.url}/openapi.json`)).json()
  const ajv = formats(new Ajv2020({ strict: false, logger: false }))
  const validators = new Map()

  function expectValid(schema, value) {
    if (!validators.has(schema)) validators.set(schema, ajv.compile({ ...schema, components: document.components }))
    const validate = validators.get(schema)
    expect(validate(value) ? [] : validate.errors, JSON.stringify(value)).toEqual([])
  }

  function describedAs(method, path, status) {
    const item = document.paths[path] ?? document.paths[path.replace(/^\/users\/[^/]+$/, '/users/{id}')]
    const operation = item?.[method === 'HEAD' ? 'get' : method.toLowerCase()]
    if (!operation) return { content: { 'application/problem+json': { schema: UNROUTED } } }
    const response = operation.responses[status]
    expect(response, `${method} ${path} describes status ${status}`).toBeDefined()
    return response.$ref ? document.components.responses[response.$ref.split('/').at(-1)] : response
  }

  return async (line, { json, headers, ...init } = {}) => {
    const [method, target] = line.split(' ')
    const url = new URL(server.url + target)
    const response = await fetch(url, {
      method,
      headers: { ...defaultHeaders, ...(json !== undefined && { 'content-type': 'application/json' }), ...headers },
      body: JSON.stringify(json),
      ...init,
    })
    const { status } = response
    const text = await response.text()
    const answer = { status, text, headers: Object.fromEntries(response.headers), body: undefined }
    expect(text).not.toMatch(/pbkdf2|passwordHash/)

    const { content } = describedAs(method, url.pathname, status)
    if (!content || method === 'HEAD') {
      expect(text).toBe('')
      return answer
    }
    const mediaType = response.headers.get('content-type').split(';')[0]
    expect(Object.keys(content)).toContain(mediaType)
    if (mediaType === 'text/csv') return answer
    const isStream = mediaType === 'application/x-ndjson'
    const values = (isStream ? text.split('\n').slice(0, -1) : [text]).map((value) => JSON.parse(value))
    for (const value of values) expectValid(content[mediaType].schema, value)
    return { ...answer, body: isStream ? values : values[0] }
  }
}

export function newUser(name, overrides = {}) {
  return { name, email: `${name.toLowerCase()}@example.com`, password: 'analytical engine', role: 'user', ...overrides }
}
