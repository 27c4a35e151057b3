// RFC 9110 section 7.6.1: these describe the connection to the upstream server, not ours to the client.
const HOP_BY_HOP = ['connection', 'keep-alive', 'proxy-connection', 'te', 'trailer', 'transfer-encoding', 'upgrade']

/**
 * Makes a response from `fetch()` fit to send on, and leaves any other alone. `fetch()` decompresses the body but keeps
 * the headers of the compressed one, so a client would cut the body short or fail to decompress it.
 */
export function relay(response: Response): Response {
  if (response.url === '') return response
  const headers = new Headers(response.headers)
  for (const name of HOP_BY_HOP) headers.delete(name)
  const decoded = 'Deno' in globalThis ? /^(?:gzip|br)$/i : /^(?:(?:x-)?gzip|deflate|br|zstd)$/i
  if (decoded.test(`${headers.get('content-encoding')}`)) {
    headers.delete('content-encoding')
    headers.delete('content-length')
  }
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers })
}

/** Gives the answer to HEAD. The runtime would send none of the body, but read all of it, even one with no end. */
export function withoutBody(response: Response): Response {
  if (!response.body) return response
  response.body.cancel().catch(() => {})
  return new Response(null, response)
}
