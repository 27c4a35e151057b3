/** Is told when a route begins and ends timing a request's body by itself. */
export type UploadListener = (isStreaming: boolean, request: Request) => void

const LISTENER = /* @__PURE__ */ Symbol.for('fetchsuite.uploadListener')

type Heard = Request & { [LISTENER]?: UploadListener }

/**
 * Lets a host lift its own time limits while `streamBody` reads this request: an upload may take as long as it likes,
 * if it does not fall silent.
 *
 * @example
 * listenForUpload(request, (isStreaming) => server.timeout(request, isStreaming ? 0 : 10))
 */
export function listenForUpload(request: Request, listener: UploadListener): void {
  const heard: Heard = request
  heard[LISTENER] = listener
}

export function tellHost(request: Heard, isStreaming: boolean): void {
  request[LISTENER]?.(isStreaming, request)
}
