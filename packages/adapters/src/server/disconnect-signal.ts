const CONNECTION = /* @__PURE__ */ Symbol('fetchsuite.connection')
const SIGNAL = /* @__PURE__ */ Symbol('fetchsuite.signal')

type Watched<TConnection> = Request & { [CONNECTION]: TConnection; [SIGNAL]?: AbortSignal }

/**
 * Returns a function that replaces a request's `signal`, on a runtime whose own one misleads. `watch` calls `abort` when
 * the client leaves. It runs when the signal is first read, so that other requests pay for no controller or listener.
 */
export function disconnectSignal<TConnection>(
  watch: (abort: () => void, connection: TConnection, request: Request) => void,
): (request: Request, connection: TConnection) => void {
  const descriptor = {
    configurable: true,
    get(this: Watched<TConnection>): AbortSignal {
      if (!this[SIGNAL]) {
        const controller = new AbortController()
        this[SIGNAL] = controller.signal
        watch(() => controller.abort(), this[CONNECTION], this)
      }
      return this[SIGNAL]
    },
  }

  return (request, connection) => {
    const watched = Object.defineProperty(request, 'signal', descriptor) as Watched<TConnection>
    watched[CONNECTION] = connection
  }
}
