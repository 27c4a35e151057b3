import { copyResponse } from '../http/copy-response.ts'
import { addHeaders, type HeaderList } from '../http/header-list.ts'
import { type Awaitable, andThen } from '../runtime/awaitable.ts'
import { type Answer, type ReplyScope, replyWith, type Written, withOrigin } from './answer.ts'
import type { StreamSource } from './declaration.ts'
import type { DownloadInit, DownloadSource } from './download.ts'
import { jsonWriter, writeNothing } from './json-writer.ts'
import { type CursorMeta, linkHeader, type PageMeta } from './pagination.ts'
import type { PreparedResponses } from './prepared-responses.ts'
import type { ReplyInit } from './reply.ts'

type Scope = ReplyScope & { readonly responses: PreparedResponses | undefined }

const writeUndeclared = /* @__PURE__ */ jsonWriter()

/** The one implementation behind the `Reply` and `DeclaredReply` types, where its methods are described. */
export class ReplyBuilder {
  readonly #scope: Scope | undefined
  readonly #headers: HeaderList
  readonly #meta: object | undefined

  constructor(scope?: Scope, headers: HeaderList = [], meta?: object) {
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
    const responses = this.#scope?.responses
    const declared = responses?.[status]
    if (responses && !declared) throw new TypeError(`Declare status ${status} in responses.`)
    const isEmpty = status === 204 || status === 205 || status === 304
    const write = isEmpty ? writeNothing : declared ? declared.data : writeUndeclared
    if (!write) throw new TypeError(`Answer with reply.${declared?.stream ? 'stream' : 'download'}.`)
    return this.#respond(write(this.#answer(status, data), this.#scope))
  }

  async stream(source: StreamSource<unknown>): Promise<Response> {
    const write = this.#scope?.responses?.[200]?.stream
    if (!write) throw new TypeError('Declare a stream in responses.')
    return this.#respond(write(this.#answer(200, source), this.#scope))
  }

  download(source: DownloadSource, init: DownloadInit): Awaitable<Response> {
    const [status, declared] = Object.entries(this.#scope?.responses ?? {}).find(([, one]) => one?.download) ?? []
    if (!this.#scope || !declared?.download) throw new TypeError('Declare a download in responses.')
    return this.#respond(declared.download(this.#answer(Number(status), [source, init]), this.#scope))
  }

  raw(response: Response): Response {
    // Deno 2.5 stops the server unless it gets back the very response that it gave for an upgrade.
    if (response.status === 101 && this.#headers.length === 0) return withOrigin(response, { scope: this.#scope })
    const copy = copyResponse(response)
    for (const [name, value] of this.#headers) copy.headers[name === 'set-cookie' ? 'append' : 'set'](name, value)
    return withOrigin(copy, { scope: this.#scope })
  }

  #answer<TContent>(status: number, content: TContent): Answer<TContent> {
    return { status, headers: this.#headers, content, meta: this.#meta }
  }

  #respond(writing: Awaitable<Written>): Awaitable<Response> {
    return andThen(writing, (written) => replyWith(written, this.#scope))
  }
}
