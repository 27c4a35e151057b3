import { wasDecoded } from './fetch-decoding.ts'

/**
 * Copies a response so that its headers can be changed. One from `fetch()` loses the headers that were true only of its
 * own connection: above all the content coding, if `fetch()` has undone it.
 *
 * @example
 * const response = copyResponse(await fetch(upstream))
 */
export function copyResponse(response: Response): Response {
  const copy = new Response(response.body, response)
  // Only `fetch()` gives a URL.
  if (response.url) {
    const stale = wasDecoded(response) ? ['content-encoding', 'content-length'] : []
    for (const name of [...stale, 'connection', 'keep-alive', 'transfer-encoding']) copy.headers.delete(name)
  }
  return copy
}
