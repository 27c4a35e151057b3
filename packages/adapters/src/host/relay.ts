// RFC 9110 section 7.6.1: these describe the connection to the upstream server, not ours to the client.
const HOP_BY_HOP = ['connection', 'keep-alive', 'proxy-connection', 'te', 'trailer', 'transfer-encoding', 'upgrade']
const DECODED_BY_FETCH = /^(?:(?:x-)?gzip|deflate|br|zstd)$/i

/**
 * Makes a response from `fetch()` fit to send on, and leaves any other alone. `fetch()` decompresses the body but keeps
 * the headers of the compressed one, so a client would cut the body short or fail to decompress it.
 */
export function relay(response: Response): Response {
  if (response.url === '') return response
  const headers = new Headers(response.headers)
  for (const name of HOP_BY_HOP) headers.delete(name)
  const codings = headers.get('content-encoding')?.split(',')
  if (codings?.every((coding) => DECODED_BY_FETCH.test(coding.trim()))) {
    headers.delete('content-encoding')
    headers.delete('content-length')
  }
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers })
}
