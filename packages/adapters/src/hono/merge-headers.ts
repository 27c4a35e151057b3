import { copyResponse } from '@fetchsuite/core/adapter'
import type { Context } from 'hono'

/** These describe one body, so another response's must not be copied. */
const CONTENT_HEADERS = /^content-(?:type|length|encoding)$/

/**
 * Adds the headers that middleware and `c.header()` have set to a response, whose own ones win, and makes it `c.res`.
 * Hono only does this for what `c.json()` and its kin make, and would replace the response's cookies with the others.
 */
export function mergeHeaders(c: Context, given: Response, own: boolean): Response {
  // Nothing may be added to a WebSocket handshake, and it cannot be copied.
  if (given.status === 101) return given
  const earlier = c.res.headers
  // A response from elsewhere may be immutable, or shared between requests.
  const response = own ? given : copyResponse(given)
  const { headers } = response
  const cookies = headers.getSetCookie()
  if (cookies.length) headers.delete('set-cookie')

  for (const [name, value] of earlier) {
    if (name === 'set-cookie' || name === 'vary') headers.append(name, value)
    else if (!headers.has(name) && !CONTENT_HEADERS.test(name)) headers.set(name, value)
  }
  // Last, because a browser keeps the last of two cookies with one name.
  for (const cookie of cookies) headers.append('set-cookie', cookie)

  // Setting `c.res` merges again, unless there is none.
  c.res = undefined
  c.res = response
  return response
}
