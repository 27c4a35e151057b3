/** Whether a request's headers announce a body. */
export function hasContent({ headers }: Request): boolean {
  return headers.has('transfer-encoding') || Number(headers.get('content-length')) > 0
}

/** Tells the state of a request's body. Nothing but its internal slot shows that of a stream that is being read. */
export function isBodyIn(state: 'closed' | 'errored', { body }: Request): boolean {
  if (!body) return false
  const slot = Object.getOwnPropertySymbols(body).find(({ description }) => description === '[[state]]')
  return slot !== undefined && Reflect.get(body, slot) === state
}

/** Whether a response turns down a body that is still to be read. After a 408, the rest is not going to come. */
export function isRefusedUnread(request: Request, response: Response): boolean {
  if (response.status < 400 || response.status === 408 || !hasContent(request)) return false
  return request.body !== response.body && !request.body?.locked && !isBodyIn('closed', request)
}
