// The part of Deno's API in use here, declared so that nobody needs Deno's types.
declare const Deno: {
  inspect(value: unknown): string
  serve(
    options: { port: number; hostname: string; signal: AbortSignal; onListen(): void },
    handler: (request: Request, info: ServeInfo) => Response | Promise<Response>,
  ): { addr: { port: number }; shutdown(): Promise<void> }
}

/** What `Deno.serve` passes beside a request. */
export interface ServeInfo {
  remoteAddr: { hostname?: string }
}

/** `Deno.serve`. */
export const denoServe: typeof Deno.serve = (options, handler) => Deno.serve(options, handler)

/** Tells the state of a request's body. Nothing but Deno's inspector shows that of a stream that is being read. */
export function isBodyIn(state: 'closed' | 'errored', request: Request): boolean {
  return Deno.inspect(request.body).includes(`state: "${state}"`)
}
