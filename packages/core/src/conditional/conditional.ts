import { copyResponse } from '../http/copy-response.ts'
import { originOf } from '../reply/answer.ts'
import type { Replied } from '../reply/reply.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import { preconditionFailed } from './check-preconditions.ts'
import { failedPrecondition, isRead } from './evaluate.ts'
import { parseHttpDate } from './http-date.ts'
import { toEntityTag, type Validators } from './validators.ts'

type NotModified = Replied<304, null, 'body'>

/** These describe the content, which a 304 does not have (RFC 9110 section 15.4.5). All others are repeated. */
const CONTENT_HEADERS = /^content-(?:type|length|encoding|language|disposition|range)$/

/**
 * Gives a reply its `ETag` and `Last-Modified`, and answers a GET or HEAD with 304 if the client has that state already.
 * With no validator given, the ETag is a hash of the body. The reply to a write only gets the headers.
 * A strong tag of your own adds `no-transform`, since compression would weaken it and so fail every `If-Match`.
 *
 * @example
 * return conditional(request, reply.header('Cache-Control', 'no-cache').ok(user), { etag: user.version })
 */
export async function conditional<TResponse extends Response>(
  request: Request,
  reply: Awaitable<TResponse>,
  validators: Validators = {},
): Promise<TResponse | NotModified> {
  const given = await reply
  // RFC 9110 section 13.2.1: preconditions only apply to what would be a success.
  if (!given.ok) return given

  // RFC 9110 section 8.8.2.1: the date must not lie in the future.
  const lastModified = validators.lastModified && new Date(Math.min(validators.lastModified.getTime(), Date.now()))
  if (Number.isNaN(lastModified?.getTime())) throw new RangeError('Give lastModified a valid date.')
  const pending = originOf(given)?.scope?.exchange.pendingHeaders?.()
  const alreadySet = (name: string): string | null => given.headers.get(name) ?? pending?.get(name) ?? null
  const authored = validators.etag ?? alreadySet('etag') ?? undefined
  const etag = authored ?? (lastModified ? undefined : await hashOf(given))
  const isForWrites = authored !== undefined && !toEntityTag(authored).startsWith('W/')
  const response = withHeaders(given, {
    etag: etag === undefined ? undefined : toEntityTag(etag),
    'last-modified': lastModified?.toUTCString(),
    'cache-control': isForWrites ? withNoTransform(given.headers.get('cache-control')) : undefined,
  })

  const changedAt = parseHttpDate(alreadySet('last-modified'))
  const current = { etag, lastModified: lastModified ?? (changedAt === undefined ? undefined : new Date(changedAt)) }
  const failed = isRead(request) && failedPrecondition(request, current)
  if (!failed) return response
  // A stream has a source to close.
  response.body?.cancel().catch(() => {})
  if (failed === 'If-Match' || failed === 'If-Unmodified-Since') throw preconditionFailed(failed)
  const headers = [...response.headers].filter(([name]) => !CONTENT_HEADERS.test(name))
  return new Response(null, { status: 304, headers }) as NotModified
}

/** Cloudflare, Deno and Hono's `compress()` turn `"7"` into `W/"7"` as they compress, unless this tells them not to. */
function withNoTransform(cacheControl: string | null): string {
  if (!cacheControl) return 'no-transform'
  return /(?:^|,)\s*no-transform\s*(?:,|$)/i.test(cacheControl) ? cacheControl : `${cacheControl}, no-transform`
}

/** Changes the response itself where it can, since a route knows its replies by identity. A fetched one is copied. */
function withHeaders<TResponse extends Response>(
  response: TResponse,
  headers: Record<string, string | undefined>,
): TResponse {
  const set = (target: TResponse): TResponse => {
    for (const [name, value] of Object.entries(headers)) if (value) target.headers.set(name, value)
    return target
  }
  try {
    return set(response)
  } catch {
    return set(copyResponse(response) as TResponse)
  }
}

async function hashOf(response: Response): Promise<string> {
  const file = originOf(response)?.file
  if (file instanceof ReadableStream || /ndjson|event-stream/.test(response.headers.get('content-type') ?? '')) {
    response.body?.cancel().catch(() => {})
    throw new TypeError('Give conditional an etag or lastModified: a stream cannot be hashed before it is sent.')
  }
  const digest = await crypto.subtle.digest('SHA-256', await (file ?? response.clone()).arrayBuffer())
  return Array.from(new Uint8Array(digest, 0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('')
}
