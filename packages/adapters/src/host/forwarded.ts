import type { HostOptions } from './app.ts'
import { parseIpAddress } from './ip-address.ts'

const HOST_AND_PORT = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d+)?$/i

/** Gives the number of proxies whose forwarding headers are believed. */
export function trustedProxies({ trustProxy = false }: HostOptions): number {
  if (typeof trustProxy === 'boolean') return Number(trustProxy)
  if (Number.isInteger(trustProxy) && trustProxy >= 0) return trustProxy
  throw new TypeError('trustProxy must be true, false, or the number of proxies in front of the host.')
}

function entriesOf(request: Request, header: string): string[] {
  const entries = request.headers.get(header)?.split(',') ?? []
  return entries.map((entry) => entry.trim()).filter(Boolean)
}

// Each proxy appends what it saw, so only the last entries are ours. Those before them are the client's own claims.
function outermostTrusted(entries: string[], proxies: number): string | undefined {
  return entries[Math.max(entries.length - proxies, 0)]
}

/** Gives the client's address on a server whose socket is connected to `peer`. */
export function addressBehindSocket(request: Request, peer: string | undefined, proxies: number): string | undefined {
  const forwarded = proxies > 0 ? outermostTrusted(entriesOf(request, 'x-forwarded-for'), proxies) : undefined
  return parseIpAddress(forwarded ?? peer)
}

/** Gives the client's address on a platform whose edge saw `peer`, and may have appended it to `X-Forwarded-For`. */
export function addressBehindEdge(request: Request, peer: string | undefined, proxies: number): string | undefined {
  const address = parseIpAddress(peer)
  if (proxies === 0) return address
  const entries = entriesOf(request, 'x-forwarded-for')
  if (address && parseIpAddress(entries.at(-1)) === address) entries.pop()
  return parseIpAddress(outermostTrusted(entries, proxies) ?? peer)
}

/** Makes `request.url` the URL that the client asked for. A value that is no scheme or no host is ignored. */
export function restorePublicUrl(request: Request, proxies: number): void {
  const scheme = outermostTrusted(entriesOf(request, 'x-forwarded-proto'), proxies)?.toLowerCase()
  const host = outermostTrusted(entriesOf(request, 'x-forwarded-host'), proxies)
  if (!scheme && !host) return

  const own = new URL(request.url)
  const protocol = scheme === 'http' || scheme === 'https' ? `${scheme}:` : own.protocol
  const isHost = host && HOST_AND_PORT.test(host) && URL.canParse(`http://${host}`)
  const { origin } = new URL(`${protocol}//${isHost ? host : own.host}`)
  // A copy of the request would turn its body into a stream, which more than doubles the cost of a small POST on Node.
  Object.defineProperty(request, 'url', { value: origin + own.pathname + own.search, configurable: true })
}
