import { Buffer } from 'node:buffer'

/**
 * An HTTP event from API Gateway (payload format 1.0 or 2.0) or from a function URL. Only the members that decide what
 * the request is are named, so the types of `@types/aws-lambda` fit.
 */
export interface LambdaEvent {
  httpMethod?: string
  path?: string
  rawPath?: string
  rawQueryString?: string
  queryStringParameters?: Record<string, string | undefined> | null
  multiValueQueryStringParameters?: Record<string, string[] | undefined> | null
  headers?: Record<string, string | undefined> | null
  multiValueHeaders?: Record<string, string[] | undefined> | null
  cookies?: string[]
  body?: string | null
  isBase64Encoded?: boolean
  requestContext?: { domainName?: string; stage?: string; path?: string; http?: { method: string } }
}

// HTTP APIs decode the path, while REST APIs and function URLs do not. These cannot stand in an encoded path, so escaping
// them leaves that one alone, and keeps a decoded `?` or `#` from starting a query or dropping the real one.
const UNSAFE_IN_PATH = /[?#\\ \p{Cc}]|%(?![\da-f]{2})/giu
const BEYOND_LATIN_1 = /[\u0100-\uffff]/

/** Gives an event's method. Throws for an event that is no HTTP request, which srvx would take for `GET /`. */
export function methodOf(event: LambdaEvent): string {
  const method = event?.httpMethod ?? event?.requestContext?.http?.method
  if (typeof method === 'string') return method
  throw new TypeError('lambda() takes HTTP events from API Gateway or a function URL, and this event has no method.')
}

/** Rewrites the parts of an event that srvx would misread or fail on. */
export function mendEvent(event: LambdaEvent): LambdaEvent {
  const { path, rawPath, rawQueryString, headers, multiValueHeaders, cookies, body, isBase64Encoded } = event
  return {
    ...event,
    path: path?.replace(UNSAFE_IN_PATH, encodeURIComponent),
    rawPath: rawPath?.replace(UNSAFE_IN_PATH, encodeURIComponent),
    rawQueryString: rawQueryString?.replaceAll('#', '%23'),
    headers: mapValues(headers, asHeaderBytes),
    multiValueHeaders: mapValues(multiValueHeaders, (values) => values.map(asHeaderBytes)),
    cookies: cookies?.map(asHeaderBytes),
    // Given a string, `Request` would make up a Content-Type that the client never sent.
    body: body && !isBase64Encoded ? Buffer.from(body).toString('base64') : body,
    isBase64Encoded: true,
  }
}

// `Headers` throws on such text. It holds one character a byte, as a server that reads a socket would give it.
function asHeaderBytes(value: string): string {
  return BEYOND_LATIN_1.test(value) ? Buffer.from(value).toString('latin1') : value
}

function mapValues<TValue>(
  record: Record<string, TValue | undefined> | null | undefined,
  change: (value: TValue) => TValue,
): Record<string, TValue | undefined> | null | undefined {
  return record && Object.fromEntries(Object.entries(record).map(([key, value]) => [key, value && change(value)]))
}
