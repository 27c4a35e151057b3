import { copyResponse } from '../http/copy-response.ts'
import { addHeaders, type HeaderList } from '../http/header-list.ts'
import { checkWritable, jsonResponse, type ResponseMaker } from '../http/json.ts'
import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import type { DownloadInit, DownloadSource, StreamHost, StreamSource } from './declaration.ts'
import { type CursorMeta, linkHeader, type PageMeta } from './pagination.ts'
import type { PreparedResponses } from './prepared-responses.ts'
import type { Envelope, ReplyInit } from './reply.ts'

/** What a reply needs of the route and the request that it belongs to. */
export interface ReplyScope extends StreamHost {
  readonly exchange: ResponseMaker & { readonly shownUrl?: string }
  readonly responses: PreparedResponses | undefined
  readonly envelope: Envelope | undefined
  /** Gets each response that is made, so that a route can tell its own from any other. */
  readonly made: Response[]
}

/** The one implementation behind the `Reply` and `DeclaredReply` types, where its methods are described. */
export class ReplyBuilder {
  readonly #scope: ReplyScope | undefined
  readonly #headers: HeaderList
  readonly #meta: object | undefined

  constructor(scope?: ReplyScope, headers: HeaderList = [], meta?: object) {
    this.#scope = scope
    this.#headers = headers
    this.#meta = meta
  }

  #with({ headers, meta }: ReplyInit): ReplyBuilder {
    return new ReplyBuilder(
      this.#scope,
      addHeaders(this.#headers, headers),
      meta ? { ...this.#meta, ...meta } : this.#meta,
    )
  }

  header(name: string, value: string | number): ReplyBuilder {
    return this.#with({ headers: [[name, `${value}`]] })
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
    const link = this.#scope && linkHeader(this.#scope.exchange.shownUrl ?? this.#scope.request.url, meta)
    return (link ? this.header('link', link) : this).ok(items, { meta })
  }

  send(status: number, data?: unknown): Awaitable<Response> {
    const { responses, envelope, exchange } = this.#scope ?? {}
    const declared = responses?.[status]
    if (responses && declared === undefined) throw new TypeError(`Declare status ${status} in responses.`)
    if ((declared && !declared.filter) || status === 204 || status === 205 || status === 304) {
      const headers = this.#headers
      return this.#track(
        (!headers.length && exchange?.respond?.(null, status)) || new Response(null, { status, headers }),
      )
    }
    const write = (value: unknown): Response => {
      checkWritable(value)
      const meta = this.#meta
      const body =
        envelope === 'none'
          ? (value ?? null)
          : envelope === 'status'
            ? { status: 'OK', data: value, meta }
            : { data: value ?? null, meta }
      // A schema's filter has made the data fit for JSON, but has not seen the meta.
      const isUnfiltered = !declared || meta !== undefined
      return this.#track(jsonResponse(body, status, this.#headers, 'application/json', exchange, isUnfiltered))
    }
    return declared?.filter ? andThen(declared.filter(data), write) : write(data)
  }

  async stream(source: StreamSource<unknown>): Promise<Response> {
    const scope = this.#scope
    const declared = scope?.responses?.[200]
    if (!scope || !declared?.writeStream) throw new TypeError('Declare a stream in responses.')
    return this.#track(await declared.writeStream(source, this.#headers, scope))
  }

  download(source: DownloadSource, init: DownloadInit): Response {
    const scope = this.#scope
    const writeFile = Object.values(scope?.responses ?? {}).find((declared) => declared?.writeFile)?.writeFile
    if (!scope || !writeFile) throw new TypeError('Declare a download in responses.')
    return this.#track(writeFile(source, init, this.#headers, scope))
  }

  raw(response: Response): Response {
    // Deno 2.5 stops the server unless it gets back the very response that it gave for an upgrade.
    if (response.status === 101 && this.#headers.length === 0) return this.#track(response)
    const copy = copyResponse(response)
    for (const [name, value] of this.#headers) copy.headers[name === 'set-cookie' ? 'append' : 'set'](name, value)
    return this.#track(copy)
  }

  #track(response: Response): Response {
    this.#scope?.made.push(response)
    return response
  }
}
