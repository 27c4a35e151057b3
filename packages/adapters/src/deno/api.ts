/** The part of Deno's API in use here, declared so that nobody needs Deno's types. */
interface DenoApi {
  version: { deno: string }
  serve(
    options: { port: number; hostname: string; signal: AbortSignal; onListen(): void },
    handler: (request: Request, info: ServeInfo) => Response | Promise<Response>,
  ): { addr: { port: number }; shutdown(): Promise<void> }
  upgradeWebSocket(request: Request, options?: object): { response: Response }
}
declare const Deno: DenoApi

/** What `Deno.serve` passes beside a request. */
export interface ServeInfo {
  remoteAddr: { hostname?: string }
}

/** The global `Deno`. */
export const denoApi = (): DenoApi => Deno

/** Whether this Deno may need the mends for 2.5, which Deno Deploy documents. 2.9 is the first that is known not to. */
export function isOlderDeno(): boolean {
  return /^2\.[0-8]\./.test(Deno.version.deno)
}
