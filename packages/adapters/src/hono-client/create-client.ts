import { toSearchParams } from '@fetchsuite/core/client'
import type { Hono } from 'hono'
import { type ClientRequestOptions, hc } from 'hono/client'
import type { Client, LabellingClient, LabellingOptions } from './client.ts'
import { formFields, queryFields } from './fields.ts'
import { fillPath } from './fill-path.ts'
import { headersOf } from './headers.ts'
import { jsonText } from './json-text.ts'
import { plainOf } from './value-text.ts'

interface Input {
  param?: object
  query?: object
  header?: object
  cookie?: object
  form?: object
  json?: unknown
}

/** `hc` without an app's type: a path, and then a method such as `$get`. */
type Untyped = Record<string, Record<string, (input: object, options?: ClientRequestOptions) => unknown>>

/** These give an address or a socket at once. Any other method sends a request. */
const ADDRESS_METHODS = ['$url', '$path', '$ws']

function createCaller(url: string, { headers, ...options }: ClientRequestOptions) {
  const buildSearchParams = options.buildSearchParams ?? ((query) => toSearchParams(queryFields(query)))
  const plain = hc(url, { ...options, buildSearchParams }) as Untyped

  function address(path: string, method: string, given: Input): unknown {
    const { param, query } = plainOf(given) as Input
    return plain[fillPath(path, param)]?.[method]?.({ query })
  }

  async function send(path: string, method: string, given: Input, own: ClientRequestOptions = {}): Promise<unknown> {
    const input = plainOf(given) as Input
    const { param, query, form, json } = input
    // Given `json`, `hc` would throw for a bigint, and label every body `application/json`.
    const body = json === undefined || method === '$get' || method === '$head' ? undefined : jsonText(json, 'json')
    const written = { query, form: form && formFields(form) }
    const call = plain[fillPath(path, param)]?.[method]
    return call?.(written, {
      ...own,
      ...(body && { init: { body, ...own.init } }),
      headers: await headersOf(input, headers, own.headers),
    })
  }

  return (keys: string[], [input = {}, own]: [Input?, ClientRequestOptions?]): unknown => {
    const method = keys.at(-1) ?? ''
    // A logger may call `toString` or `toJSON` on any link of the chain.
    if (!method.startsWith('$')) return keys.slice(0, -1).join('/')
    const path = `/${keys.slice(0, -1).join('/')}`
    return ADDRESS_METHODS.includes(method) ? address(path, method, input) : send(path, method, input, own)
  }
}

function chain(call: ReturnType<typeof createCaller>, keys: string[]): unknown {
  return new Proxy(() => {}, {
    // With a `then`, a client could not be returned from an async function.
    get: (_target, key) => (typeof key === 'string' && key !== 'then' ? chain(call, [...keys, key]) : undefined),
    apply: (_target, _this, [input, options]) => call(keys, [input, options]),
  })
}

/** A client whose options name the media type of its JSON does not ask each call for it. */
export function createClient<TApp extends Pick<Hono, 'routes'>, TUrl extends string = string>(
  url: TUrl,
  options: LabellingOptions<`${string}+json${string}`>,
): LabellingClient<TApp, TUrl>
/**
 * Hono's `hc`, with every value written as a route reads it: path values are encoded, queries and forms may nest, and
 * dates, bigints and bytes may be anywhere. A path value reaches its handler whole, or the call throws and sends nothing.
 *
 * @example
 * const client = createClient<typeof app>('https://api.example.com')
 * await client.tags[':name'].$delete({ param: { name: 'C#' } })
 */
export function createClient<TApp extends Pick<Hono, 'routes'>, TUrl extends string = string>(
  url: TUrl,
  options?: ClientRequestOptions,
): Client<TApp, TUrl>
export function createClient(url: string, options: ClientRequestOptions = {}): unknown {
  return chain(createCaller(url, options), [])
}
