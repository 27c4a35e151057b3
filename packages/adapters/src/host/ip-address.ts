const OCTET = /^(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/
const IPV4_WITH_PORT = /^(?:::ffff:)?(\d+\.\d+\.\d+\.\d+)(?::\d+)?$/i
const IPV6_WITH_PORT = /^\[(.+)\](?::\d+)?$/
const IPV6_CHARACTERS = /^[\da-f:.]+$/i

/**
 * Reads an IP address as sockets and proxies write it, without its port, brackets or zone. An IPv4 client of a
 * dual-stack socket (`::ffff:192.0.2.1`) is given as IPv4. Any other text gives `undefined`.
 */
export function parseIpAddress(text: string | null | undefined): string | undefined {
  if (!text) return undefined
  const [address = ''] = (IPV6_WITH_PORT.exec(text)?.[1] ?? text).split('%')
  const ipv4 = IPV4_WITH_PORT.exec(address)?.[1]
  if (ipv4) return ipv4.split('.').every((octet) => OCTET.test(octet)) ? ipv4 : undefined
  const url = `http://[${address}]`
  // The URL parser gives the canonical spelling, so that one client is one key in a rate limiter.
  return IPV6_CHARACTERS.test(address) && URL.canParse(url) ? new URL(url).hostname.slice(1, -1) : undefined
}
