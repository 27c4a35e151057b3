import { copyResponse } from '@fetchsuite/core/adapter'

/** Makes a response from `fetch()` fit to send on, and leaves any other alone. Only `fetch()` gives it a URL. */
export function relay(response: Response): Response {
  return response.url ? copyResponse(response) : response
}

/** Gives the answer to HEAD. The runtime would send none of the body, but read all of it, even one with no end. */
export function withoutBody(response: Response): Response {
  if (!response.body) return response
  response.body.cancel().catch(() => {})
  return new Response(null, response)
}
