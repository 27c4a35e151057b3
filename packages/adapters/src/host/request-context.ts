import type { Logger } from '@fetchsuite/core'
import type { HostContext } from './app.ts'
import { inBackground } from './background.ts'
import type { PendingWork } from './pending-work.ts'

/** What the contexts of one host share. `TConnection` is whatever the runtime passes beside a request. */
export interface ContextSource<TConnection> {
  work: PendingWork
  logger: Logger | undefined
  addressOf(request: Request, connection: TConnection): string | undefined
}

/** Workers' `ctx` for the hosts that have none. It is a class so that a request pays for one small object. */
export class RequestContext<TConnection> implements HostContext {
  readonly #source: ContextSource<TConnection>
  readonly #request: Request
  readonly #connection: TConnection
  #address: string | undefined

  constructor(source: ContextSource<TConnection>, request: Request, connection: TConnection) {
    this.#source = source
    this.#request = request
    this.#connection = connection
  }

  get clientAddress(): string | undefined {
    return this.#readAddress()
  }

  get props(): unknown {
    return {}
  }

  waitUntil(promise: Promise<unknown>): void {
    const { work, logger } = this.#source
    work.begin()
    inBackground(promise, logger).finally(() => work.end())
    // Bun and Deno forget what has not been read of a request by its response, and the work may ask about it later.
    void [this.#readAddress(), this.#request.url, this.#request.headers]
  }

  passThroughOnException(): void {}

  #readAddress(): string | undefined {
    this.#address ??= this.#source.addressOf(this.#request, this.#connection)
    return this.#address
  }
}
