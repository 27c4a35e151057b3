import { conflict, jsonBody, problem } from '@fetchsuite/core'
import { bearer } from '@fetchsuite/core/guard'
import { HTTPException } from 'hono/http-exception'
import * as v from 'valibot'

/** Every request has this in its query, its token, a cookie, another header and its body. */
export const PRIVATE = 'mauve-heron'

const failing = (makeError) => () => Promise.reject(makeError())
const done = ({ reply }) => reply.noContent()

/** Gives a recipe's app a route for each kind of answer. */
export function addRoutes({ app, route }): void {
  const add = (name, handle, spec = {}) =>
    app.post(`/${name}/:id`, route({ body: jsonBody(v.object({ note: v.string() })), ...spec }, handle))
  const broken = (message) => new Error(message, { cause: new Error(`below ${message}`) })
  const refuseToken = (token) => Promise.reject(new Error(`cannot check ${token}`))
  const throwers = {
    taken: conflict,
    forbidden: () => new HTTPException(403),
    bug: () => broken('bug'),
    text: () => 'only text',
    upstream: () => problem(502, { cause: new Error('no upstream') }),
  }
  for (const [name, makeError] of Object.entries(throwers)) add(name, failing(makeError))
  add('fine', done)
  add('invalid', done, { body: jsonBody(v.object({ note: v.number() })) })
  add('closed', done, { guards: { user: bearer({}, () => undefined) } })
  add('verify', done, { guards: { user: bearer({}, refuseToken) } })
  add('busy', () => new Response(null, { status: 503 }))
  app.post('/plain/:id', () => Promise.reject(broken('plain')))
}

/** The first segment of a path, its status, and the messages of the errors that must be reported, sorted. */
export const ANSWERS = [
  ['fine', 204, []],
  ['invalid', 400, []],
  ['closed', 401, []],
  ['forbidden', 403, []],
  ['taken', 409, []],
  ['bug', 500, ['below bug', 'bug']],
  ['plain', 500, ['below plain', 'plain']],
  ['text', 500, ['only text']],
  ['verify', 500, ['cannot check [credential]']],
  ['upstream', 502, ['Bad Gateway', 'no upstream']],
  ['busy', 503, []],
]

export function requestTo(name: string, headers = {}): Request {
  const body = JSON.stringify({ note: PRIVATE })
  return new Request(`http://localhost/${name}/7?search=${PRIVATE}`, {
    method: 'POST',
    body,
    headers: {
      authorization: `Bearer ${PRIVATE}`,
      cookie: `visit=${PRIVATE}`,
      'x-partner': PRIVATE,
      'content-type': 'application/json',
      'content-length': `${body.length}`,
      ...headers,
    },
  })
}
