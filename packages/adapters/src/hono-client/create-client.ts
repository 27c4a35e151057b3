import { toSearchParams } from '@fetchsuite/core/client'
import type { Env, Hono, Schema } from 'hono'
import { type ClientRequestOptions, hc } from 'hono/client'
import type { HonoBase } from 'hono/hono-base'
import type { CallInput } from './call-input.ts'
import { formFields, queryFields } from './fields.ts'
import { fillPath } from './fill-path.ts'
import { headersOf } from './headers.ts'
import { jsonText } from './json-text.ts'
import { plainOf } from './value-text.ts'

type WithCallInput<TEndpoint, TPath> = TEndpoint extends { input: infer TInput }
  ? Omit<TEndpoint, 'input'> & { input: CallInput<TInput, TPath> }
  : never

type Calls<TRoutes> = {
  [TPath in keyof TRoutes]: { [TMethod in keyof TRoutes[TPath]]: WithCallInput<TRoutes[TPath][TMethod], TPath> }
}

/**
 * What `createClient` returns for an app.
 *
 * @example
 * const loadUsers = (client: Client<typeof app>) => client.users.$get()
 */
export type Client<TApp, TUrl extends string = string> =
  TApp extends HonoBase<infer _TEnv, infer TRoutes, infer _TBasePath>
    ? Calls<TRoutes> extends infer TCalls extends Schema
      ? ReturnType<typeof hc<Hono<Env, TCalls>, TUrl>>
      : never
    : never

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
    const written = {
      query,
      form: form && formFields(form),
      // `hc` writes the text itself, and would throw for a bigint.
      json: json === undefined ? json : JSON.parse(jsonText(json, 'json')),
    }
    const call = plain[fillPath(path, param)]?.[method]
    return call?.(written, { ...own, headers: await headersOf(input, [headers, own.headers]) })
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

/**
 * Hono's `hc`, with every value written as a route reads it: path values are encoded, queries and forms may nest, and
 * dates and bigints may be anywhere. A path value reaches its handler whole, or the call throws and sends nothing.
 *
 * @example
 * const client = createClient<typeof app>('https://api.example.com')
 * await client.tags[':name'].$delete({ param: { name: 'C#' } })
 */
export function createClient<TApp extends Pick<Hono, 'routes'>, TUrl extends string = string>(
  url: TUrl,
  options: ClientRequestOptions = {},
): Client<TApp, TUrl> {
  // A proxy has whatever members its type names.
  return chain(createCaller(url, options), []) as Client<TApp, TUrl>
}
