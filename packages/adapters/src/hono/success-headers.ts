import type { Context } from 'hono'
import { heldHeaders } from './merge-headers.ts'

/** How long a success may be kept, which state it shows, and what its content is. A policy is no such thing. */
const OF_A_SUCCESS =
  /cache-control$|^(?:surrogate-control|expires|age|etag|last-modified|accept-ranges|content-(?!security).*)$/

export function successHeadersOf(c: Context): Map<string, string> {
  const found = new Map<string, string>()
  heldHeaders(c).forEach((value, name) => {
    if (OF_A_SUCCESS.test(name)) found.set(name, value)
  })
  return found
}

/** A `Cache-Control` that only forbids is as true of a failure. */
const ONLY_FORBIDS = /no-store|^(?:(?:private|no-cache)[, ]*)+$/i

/** Takes back what a route has set on `c` for a success that it then did not give. */
export function dropSuccessHeaders(c: Context, ofMiddleware: Map<string, string> | undefined): void {
  for (const [name, value] of successHeadersOf(c)) {
    if (!(name.endsWith('control') && ONLY_FORBIDS.test(value))) c.header(name, ofMiddleware?.get(name))
  }
}
