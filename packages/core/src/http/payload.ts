import { IS_BUN, IS_WORKERD } from '../runtime/detect.ts'
import { addHeaders, type HeaderList } from './header-list.ts'

/** A response as a value, with its body written. */
export interface Payload {
  status: number
  /** A `Content-Type` among these takes the place of `mediaType`. */
  headers: HeaderList
  body: string | Blob | ReadableStream | null
  mediaType?: string
}

/** A framework's own way to make a response. */
export interface ResponseMaker {
  /** Makes a response that has no header of its own but its type, together with those that the framework holds. */
  respond?(body: string | null, status: number, mediaType?: string): Response
}

/** Made on first use, and never changed: a `Response` copies the headers that it is given. */
const sharedHeaders: Record<string, Headers> = {}

/** workerd and Bun copy a `Headers` faster than they read an object. The others have their fast path for the object. */
function onlyType(mediaType: string): HeadersInit {
  const headers = { 'content-type': mediaType }
  if (IS_WORKERD || IS_BUN) sharedHeaders[mediaType] ??= new Headers(headers)
  return sharedHeaders[mediaType] ?? headers
}

/** The one place where a reply or a problem becomes a `Response`. */
export function toResponse({ status, headers, body, mediaType }: Payload, maker?: ResponseMaker): Response {
  if (headers.length || (body !== null && typeof body !== 'string'))
    return new Response(body, { status, headers: addHeaders(mediaType ? [['content-type', mediaType]] : [], headers) })
  return (
    maker?.respond?.(body, status, mediaType) ??
    new Response(body, { status, headers: mediaType ? onlyType(mediaType) : undefined })
  )
}
