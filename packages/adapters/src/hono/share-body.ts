import { badRequest } from '@fetchsuite/core'
import type { HonoRequest } from 'hono'

/** Hono's types leave out that its cache holds promises. */
interface BodyCache {
  arrayBuffer?: Promise<ArrayBuffer>
  text?: Promise<string>
}

/** Takes the body from Hono's cache if middleware has read it, and else puts it there for the handler. */
export function shareBody(request: HonoRequest, read: () => Promise<ArrayBuffer>): Promise<ArrayBuffer> {
  const cache = request.bodyCache as BodyCache
  if (!Object.keys(cache)[0]) cache.arrayBuffer = read()
  return cache.arrayBuffer ?? cache.text?.then((text) => restoreBytes(text, request)) ?? request.arrayBuffer()
}

/** `c.req.text()` and `.json()` drop a byte-order mark and turn invalid bytes into U+FFFD. The length tells on both. */
function restoreBytes(text: string, request: HonoRequest): ArrayBuffer {
  const missing = Number(request.header('content-length')) - new TextEncoder().encode(text).length
  if (missing !== 0 && missing !== 3 && text.includes('\ufffd')) throw badRequest('The body is not valid UTF-8.')
  return new TextEncoder().encode(missing === 3 ? `\ufeff${text}` : text).buffer
}
