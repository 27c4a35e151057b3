import { type Awaitable, andThen } from '../awaitable.ts'
import type { RequestContext } from '../handler/exchange.ts'
import { filterOutput } from '../validate/filter-output.ts'
import { isSchema } from '../validate/schema.ts'
import { copyResponse } from './copy-response.ts'
import type { StreamSource } from './declaration.ts'
import { addHeaders, type HeaderList } from './headers.ts'
import { checkWritable, jsonResponse } from './json.ts'
import { type CursorMeta, linkHeader, type PageMeta } from './pagination.ts'
import type { ReplyInit } from './reply.ts'

/** The one implementation behind the `Reply` and `DeclaredReply` types, where its methods are described. */
export class ReplyBuilder {
  readonly #context: RequestContext | undefined
  readonly #headers: HeaderList
  readonly #meta: object | undefined

  constructor(context?: RequestContext, headers: HeaderList = [], meta?: object) {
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
    return (link ? this.header('link', link) : this).ok(items, { meta })
  }

  send(status: number, data?: unknown): Awaitable<Response> {
    const { responses, envelope } = this.#context?.settings ?? {}
    const declared = responses?.[status]
    if (responses && declared === undefined) throw new TypeError(`Declare status ${status} in responses.`)
    if (declared === null || status === 204 || status === 205 || status === 304) {
      return this.#track(new Response(null, { status, headers: this.#headers }))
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
      return this.#track(jsonResponse(body, status, this.#headers, 'application/json'))
    }
    return declared
      ? andThen(isSchema(declared) ? filterOutput(declared, data) : declared.filter(data), write)
      : write(data)
  }

  async stream(source: StreamSource<unknown>): Promise<Response> {
    const context = this.#context
    const declared = context?.settings.responses?.[200]
    if (!declared || !('write' in declared)) throw new TypeError('Declare a stream in responses.')
    return this.#track(await declared.write(source, this.#headers, context))
  }

  raw(response: Response): Response {
    const copy = copyResponse(response)
    for (const [name, value] of this.#headers) copy.headers[name === 'set-cookie' ? 'append' : 'set'](name, value)
    return this.#track(copy)
  }

  #track(response: Response): Response {
    this.#context?.made?.push(response)
    return response
  }
}
