import type { HostOptions } from './app.ts'
import { parseIpAddress } from './ip-address.ts'

/** Gives the number of proxies whose forwarding headers are believed. */
export function trustedProxies({ trustProxy = 0 }: HostOptions): number {
  if (typeof trustProxy === 'boolean' || (Number.isInteger(trustProxy) && trustProxy >= 0)) return +trustProxy
  throw new TypeError('Set trustProxy to true, false or the number of proxies.')
}

function entriesOf(request: Request, name: 'for' | 'host' | 'proto'): string[] {
  return request.headers.get(`x-forwarded-${name}`)?.match(/[^\s,]+/g) ?? []
}

// Each proxy appends what it saw, so only the last entries are ours. Those before them are the client's own claims.
function outermostTrusted(entries: string[], proxies: number): string | undefined {
  return entries.at(-proxies) ?? entries[0]
}

/**
 * Gives the client's address, where the host is connected to `peer`. A platform (`isEdge`) may have appended its peer to
 * `X-Forwarded-For` itself, and does not count as one of the user's proxies.
 */
export function clientAddressOf(
  request: Request,
  peer: string | null | undefined,
  proxies: number,
  isEdge?: boolean,
): string | undefined {
  const entries = proxies ? entriesOf(request, 'for') : []
  if (isEdge && entries.at(-1) === peer) entries.pop()
  return parseIpAddress(outermostTrusted(entries, proxies) ?? peer ?? '')
}

/** Makes `request.url` the URL that the client asked for. A value that is no scheme or no host is ignored. */
export function restorePublicUrl(request: Request, proxies: number): void {
  const [, ownScheme, ownHost, rest] = /^(\w+):\/\/([^/]*)(.*)/.exec(request.url) ?? []
  const trusted = (name: 'host' | 'proto', valid: RegExp): string | undefined =>
    outermostTrusted(entriesOf(request, name), proxies)?.match(valid)?.[0]
  const scheme = trusted('proto', /^https?$/i) ?? ownScheme
  const origin = `${scheme}://${trusted('host', /^[\w.:[\]-]+$/) ?? ownHost}`
  if (!rest || `${origin}${rest}` === request.url || !URL.canParse(origin)) return
  // A copy of the request would turn its body into a stream, which more than doubles the cost of a small POST on Node.
  Object.defineProperty(request, 'url', { value: new URL(origin).origin + rest, configurable: true })
}
