import { originOf, withOrigin } from '../reply/answer.ts'
import type { Upload } from './upload.ts'

/** A response that gives more than this at once is taken for a stream. */
const WHOLE_BYTES = 2 ** 16

/** Whether all of a response's body is there already, so that it cannot be waiting for the upload. */
async function isWhole(response: Response): Promise<boolean> {
  const reader = response.clone().body?.getReader()
  if (!reader) return true
  const nextTurn = new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined)))
  for (let size = 0; size <= WHOLE_BYTES; ) {
    const result = await Promise.race([reader.read().catch(() => undefined), nextTurn])
    if (!result) break
    if (result.done) return true
    size += result.value.length
  }
  reader.cancel().catch(() => {})
  return false
}

/** A copy of a streamed response, which leaves the upload when it ends in any way. */
function leavingAtEnd(response: Response, upload: Upload): Response {
  const reader = (response.body as ReadableStream<Uint8Array>).getReader()
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await reader.read().catch((error) => upload.leave().then(() => Promise.reject(error)))
      if (!done) return controller.enqueue(value)
      await upload.leave()
      controller.close()
    },
    cancel: (reason) => reader.cancel(reason).finally(() => upload.leave()),
  }
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), response)
}

/**
 * Runs the handler of an upload. If the stream has failed, that failure is the answer, even if the handler has caught
 * it or a library has wrapped it. What is unread is left once the answer no longer needs it.
 */
export async function settleUpload(upload: Upload, handle: () => unknown): Promise<unknown> {
  let result: unknown
  try {
    result = await handle()
    if (!upload.isOver && result instanceof Response && !(await isWhole(result)) && !upload.failure) {
      return withOrigin(leavingAtEnd(result, upload), originOf(result))
    }
  } catch (error) {
    await upload.leave()
    throw upload.failure ?? error
  }
  await upload.leave()
  if (!upload.failure) return result
  if (result instanceof Response) result.body?.cancel().catch(() => {})
  throw upload.failure
}
