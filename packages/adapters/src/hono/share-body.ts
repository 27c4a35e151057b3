import { badRequest } from '@fetchsuite/core'
import type { HonoRequest } from 'hono'

type Bytes = Uint8Array<ArrayBuffer>

/** Hono's types leave out that its cache holds promises. */
interface BodyCache {
  arrayBuffer?: Promise<ArrayBuffer>
  text?: Promise<string>
}

/** Takes the body from Hono's cache if middleware has read it, and else puts it there for the handler. */
export function shareBody(request: HonoRequest, read: () => Promise<Bytes>): Promise<Bytes> {
  const cache = request.bodyCache as BodyCache
  if (cache.text && !cache.arrayBuffer) return cache.text.then((text) => recoverBytes(text, request))
  if (Object.keys(cache).length) return request.arrayBuffer().then((buffer) => new Uint8Array(buffer))

  const bytes = read()
  // A promise only on demand: most handlers never ask, and a rejected one that nobody reads would be reported.
  Object.defineProperty(cache, 'arrayBuffer', {
    enumerable: true,
    get: () => bytes.then(({ buffer }) => buffer),
    set() {},
  })
  return bytes
}

/** `c.req.text()` and `.json()` drop a byte-order mark and turn invalid bytes into U+FFFD. The length tells on both. */
function recoverBytes(text: string, request: HonoRequest): Bytes {
  const encoder = new TextEncoder()
  const bytes = encoder.encode(text)
  const missing = Number(request.header('content-length')) - bytes.length
  if (missing !== 0 && missing !== 3 && text.includes('\ufffd')) {
    throw badRequest('The body is not valid UTF-8. Send it as UTF-8, without a Content-Encoding.')
  }
  return missing === 3 ? encoder.encode(`\ufeff${text}`) : bytes
}
