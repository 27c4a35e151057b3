/** Stands for a request of which no `Request` can be made, so that its refusal and its log line can still name it. */
export function standInRequest(method: string, path: string): Request {
  const request = new Request(`http://host.invalid${path.startsWith('/') ? path : '/'}`)
  // The constructor refuses some methods.
  return Object.defineProperty(request, 'method', { value: method })
}
