// Unless it runs with `--unstable-no-legacy-abort`, Deno aborts its signal after a normal reply too, and `completed`
// resolves even if the client has left. So its signal counts until the app answers, and a cancelled body after that.
import type { ServeInfo } from './api.ts'
import { isBodyIn } from './request-body.ts'

/** Deno's info on a request, with our notes. */
export interface WatchedInfo extends ServeInfo {
  isAnswered?: true
  /** Present once the app has read `request.signal`. */
  abort?: () => void
}

/** Calls `abort` if the client leaves before the app answers. */
export function watchRequest(abort: () => void, info: WatchedInfo, request: Request): void {
  if (info.isAnswered) return
  info.abort = abort
  const own = Reflect.get(Request.prototype, 'signal', request)
  // A broken upload fails its reader before Deno gets to the signal.
  if (own.aborted || (request.bodyUsed && isBodyIn('errored', request))) abort()
  else own.addEventListener('abort', () => info.isAnswered || abort())
}

/** Goes on watching while the response is sent, if the app has shown interest. */
export function watchResponse(response: Response, info: WatchedInfo): Response {
  info.isAnswered = true
  const { abort } = info
  if (!abort || !response.body) return response

  const reader = response.body.getReader()
  // Deno also cancels a body when it has sent as much as the header promised.
  let unsent = Number(response.headers.get('content-length') ?? Number.POSITIVE_INFINITY)
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await reader.read()
      if (done) return controller.close()
      unsent -= value.byteLength
      controller.enqueue(value)
    },
    cancel(reason) {
      const cancelled = reader.cancel(reason)
      if (unsent > 0) abort()
      return cancelled
    },
  }
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), response)
}
