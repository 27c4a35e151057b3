import { Buffer } from 'node:buffer'
import { type AwsLambdaEvent, handleLambdaEvent } from 'srvx/aws-lambda'
import type { LambdaBody } from './body.ts'
import { type LambdaEvent, mendEvent, methodOf } from './event.ts'
import { type LambdaContext, MAX_RESULT_BYTES, tooLarge } from './limits.ts'

/** A response in the payload format of the event. Cookies are in `multiValueHeaders` for 1.0 and `cookies` for 2.0. */
export interface LambdaResult {
  statusCode: number
  headers: Record<string, string>
  multiValueHeaders?: Record<string, string[]>
  cookies?: string[]
  body: string
  isBase64Encoded: boolean
}

/** A response whose body has been read. `head` has its status and headers. */
export interface Written {
  head: Response
  content: LambdaBody
}

type SrvxContext = Parameters<typeof handleLambdaEvent>[2]

const FORBIDDEN_IN_FETCH = /^(?:CONNECT|TRACE|TRACK)$/i
/** More than the status and the names of the result's members take. */
const FRAME_BYTES = 256

/** Whether a `Request` can be made with this method. If not, the app cannot be asked. */
export const isFetchMethod = (method: string): boolean => !FORBIDDEN_IN_FETCH.test(method)

/** Throws a problem if the result would be too large. Base64 and JSON's escapes make it larger than the body. */
export function checkSize({ head, content }: Written): void {
  const size = Buffer.byteLength(JSON.stringify([content.body, ...head.headers]))
  if (size + FRAME_BYTES > MAX_RESULT_BYTES) throw tooLarge()
}

/** Has srvx make the event's request, and write the status and headers of the answer in the event's format. */
export async function resultOf(
  event: LambdaEvent,
  context: LambdaContext | undefined,
  respond: (request: Request, peer: string | undefined) => Promise<Written>,
): Promise<LambdaResult> {
  const method = methodOf(event)
  const mended = { ...mendEvent(event), httpMethod: isFetchMethod(method) ? method : 'GET' }
  let content: LambdaBody | undefined

  async function headFor(request: Request & { ip?: string | undefined }): Promise<Response> {
    if (!isFetchMethod(method)) Object.defineProperty(request, 'method', { value: method })
    const written = await respond(request, request.ip)
    content = written.content
    return written.head
  }
  // srvx's types ask for every member that AWS documents, but it reads only those of `LambdaEvent`.
  const head = await handleLambdaEvent(headFor, mended as AwsLambdaEvent, context as SrvxContext)
  return { ...(head as LambdaResult), ...content }
}
