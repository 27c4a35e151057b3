import { type Awaitable, andThen } from '../awaitable.ts'
import type { Exchange } from '../handler/exchange.ts'
import type { Settings } from '../options.ts'
import { filterOutput } from '../validate/filter-output.ts'
import { isSchema } from '../validate/schema.ts'
import type { Responses, StreamSource } from './declaration.ts'
import { addHeaders, type HeaderList } from './headers.ts'
import { toJson } from './json.ts'
import { type CursorMeta, linkHeader, type PageMeta } from './pagination.ts'
import type { ReplyInit } from './reply.ts'

/** The request that a builder is bound to. */
export interface ReplyContext {
  exchange: Exchange
  settings: Settings
  responses: Responses | undefined
  /** The responses that this request's `reply` has made. */
  made: Response[]
}

const JSON_TYPE = { 'content-type': 'application/json' }

/** The one implementation behind the `Reply` and `DeclaredReply` types, where its methods are described. */
export class ReplyBuilder {
  readonly #context: ReplyContext | undefined
  readonly #headers: HeaderList
  readonly #meta: object | undefined

  constructor(context?: ReplyContext, headers: HeaderList = [], meta?: object) {
    this.#context = context
    this.#headers = headers
    this.#meta = meta
  }

  #with({ headers, meta }: ReplyInit): ReplyBuilder {
    return new ReplyBuilder(
      this.#context,
      addHeaders(this.#headers, headers),
      meta ? { ...this.#meta, ...meta } : this.#meta,
    )
  }

  header(name: string, value: string): ReplyBuilder {
    return this.#with({ headers: [[name, value]] })
  }

  meta(meta: object): ReplyBuilder {
    return this.#with({ meta })
  }

  ok(data?: unknown, init?: ReplyInit): Awaitable<Response> {
    return (init ? this.#with(init) : this).send(200, data)
  }

  created(data?: unknown, location?: string): Awaitable<Response> {
    return (location ? this.header('location', location.replaceAll(' ', '%20')) : this).send(201, data)
  }

  accepted(data?: unknown): Awaitable<Response> {
    return this.send(202, data)
  }

  noContent(): Awaitable<Response> {
    return this.send(204)
  }

  page(items: readonly unknown[], meta: PageMeta | CursorMeta): Awaitable<Response> {
    const link = this.#context && linkHeader(this.#context.exchange.request.url, meta)
    return this.ok(items, { meta, headers: link ? { link } : undefined })
  }

  send(status: number, data?: unknown): Awaitable<Response> {
    const responses = this.#context?.responses
    const declared = responses?.[status]
    if (responses && declared === undefined) throw new TypeError(`Declare status ${status} in responses.`)
    if (declared === null || status === 204 || status === 205 || status === 304) {
      return this.#track(new Response(null, { status, headers: this.#headers }))
    }
    if (!declared) return this.#write(status, data)
    if (isSchema(declared)) return andThen(filterOutput(declared, data), (filtered) => this.#write(status, filtered))

    if (declared.kind === 'stream') throw new TypeError('Answer with reply.stream.')
    const items = (data as unknown[]).map((item) => filterOutput(declared.schema, item))
    const isAsync = items.some((item) => item instanceof Promise)
    return andThen(isAsync ? Promise.all(items) : items, (filtered) => this.#write(status, filtered))
  }

  async stream(source: StreamSource<unknown>): Promise<Response> {
    const context = this.#context
    const declared = context?.responses?.[200]
    if (!context || !declared || !('write' in declared)) throw new TypeError('Declare a stream for status 200.')
    return this.#track(await declared.write(source, this.#headers, context))
  }

  raw(response: Response): Response {
    // A copy, because the headers of a fetched or redirecting response cannot be changed.
    const copy = new Response(response.body, response)
    for (const [name, value] of this.#headers) copy.headers[name === 'set-cookie' ? 'append' : 'set'](name, value)
    return this.#track(copy)
  }

  #write(status: number, data: unknown): Response {
    const envelope = this.#context?.settings.envelope
    const meta = this.#meta
    // Inside an envelope, these would vanish without an error.
    if (typeof data === 'function' || typeof data === 'symbol' || data instanceof Promise) {
      throw new TypeError('The data cannot be written as JSON.')
    }
    const body =
      envelope === 'none'
        ? (data ?? null)
        : envelope === 'status'
          ? { status: 'OK', data, meta }
          : { data: data ?? null, meta }
    // A plain object of headers is the fast path of every runtime.
    const headers = this.#headers.length ? addHeaders(Object.entries(JSON_TYPE), this.#headers) : JSON_TYPE
    return this.#track(new Response(toJson(body), { status, headers }))
  }

  #track(response: Response): Response {
    this.#context?.made.push(response)
    return response
  }
}
