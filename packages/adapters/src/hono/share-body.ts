import { badRequest } from '@fetchsuite/core'
import type { HonoRequest } from 'hono'

type Bytes = Uint8Array<ArrayBuffer>

/** Hono's types leave out that its cache holds promises. */
interface BodyCache {
  arrayBuffer?: Promise<ArrayBuffer>
  text?: Promise<string>
}

/** Takes the body from Hono's cache if middleware has read it, and else puts it there for the handler. */
export async function shareBody(request: HonoRequest, read: () => Promise<Bytes>): Promise<Bytes> {
  const cache = request.bodyCache as BodyCache
  if (!Object.keys(cache)[0]) cache.arrayBuffer = read().then(({ buffer }) => buffer)
  if (cache.arrayBuffer || !cache.text) return new Uint8Array(await request.arrayBuffer())

  // `c.req.text()` and `.json()` drop a byte-order mark and turn invalid bytes into U+FFFD. The length tells on both.
  const text = await cache.text
  const missing = Number(request.header('content-length')) - new TextEncoder().encode(text).length
  if (missing !== 0 && missing !== 3 && text.includes('\ufffd')) throw badRequest('The body is not valid UTF-8.')
  return new TextEncoder().encode(missing === 3 ? `\ufeff${text}` : text)
}
