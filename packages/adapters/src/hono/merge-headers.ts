import { copyResponse } from '@fetchsuite/core/adapter'
import type { Context } from 'hono'

/** These describe one body, so another response's must not be copied. */
export const CONTENT_HEADERS = /^content-(?:type|length|encoding)$/

/** The headers that middleware and `c.header()` have set so far. Reading `c.res` would slow every later answer of `c`. */
export const heldHeaders = (c: Context): Headers => c.newResponse(null, 204).headers

/**
 * Adds the headers that middleware and `c.header()` have set to a response, whose own ones win, and makes it `c.res`.
 * Hono only does this for what `c.json()` and its kin make, and would replace the response's cookies with the others.
 */
export function mergeHeaders(c: Context, given: Response, own: boolean): Response {
  // Nothing may be added to a WebSocket handshake, and it cannot be copied.
  if (given.status === 101) return given
  const earlier = heldHeaders(c)
  // A response from elsewhere may be immutable, or shared between requests.
  const response = own ? given : copyResponse(given)
  // Reading a response's headers takes it off the fast path on Node. An iterator costs four times what `forEach` does.
  let hasEarlier = false
  earlier.forEach(() => {
    hasEarlier = true
  })
  if (hasEarlier) addEarlier(response.headers, earlier)

  // Setting `c.res` merges again, unless there is none.
  c.res = undefined
  c.res = response
  return response
}

function addEarlier(headers: Headers, earlier: Headers): void {
  // The response's own come last, because a browser keeps the last of two with one name. `c.json()` has both already.
  const cookies = new Set([...earlier.getSetCookie(), ...headers.getSetCookie()])
  for (const [name, value] of earlier) {
    const has = headers.get(name)
    if (has === null ? !CONTENT_HEADERS.test(name) : name === 'vary' && !`, ${has},`.includes(`, ${value},`))
      headers.append(name, value)
    // `conditional` adds this directive to whatever the author says of caching, and must not replace a `private`.
    if (name === 'cache-control' && has === 'no-transform')
      headers.set(name, /no-transform/i.test(value) ? value : `${value}, ${has}`)
  }
  headers.delete('set-cookie')
  for (const cookie of cookies) headers.append('set-cookie', cookie)
}
