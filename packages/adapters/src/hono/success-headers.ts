import type { Context } from 'hono'
import { heldHeaders } from './merge-headers.ts'

/** How long a success may be kept, which state it shows, where it is, and what its content is. A policy is no such thing. */
const OF_A_SUCCESS =
  /cache-control$|^(?:surrogate-control|expires|age|etag|last-modified|location|accept-ranges|content-(?!security).*)$/

export function successHeadersOf(c: Context): Map<string, string> {
  const found = new Map<string, string>()
  heldHeaders(c).forEach((value, name) => {
    if (OF_A_SUCCESS.test(name)) found.set(name, value)
  })
  return found
}

/** Takes back what a route has set on `c` for a success that it then did not give. `no-store` is true of a failure too. */
export function dropSuccessHeaders(c: Context, ofMiddleware: Map<string, string> | undefined): void {
  for (const [name, value] of successHeadersOf(c)) if (!/no-store/i.test(value)) c.header(name, ofMiddleware?.get(name))
}
