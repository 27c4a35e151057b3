import { Buffer, isUtf8 } from 'node:buffer'

/** A response's body as a Lambda result carries it. */
export interface LambdaBody {
  body: string
  isBase64Encoded: boolean
}

const TEXT_TYPE = /^\s*(?:text\/|[^;]*(?:json|xml|javascript|urlencoded)\s*(?:;|$))/i

/**
 * Reads a response's body for a Lambda result. srvx goes by the media type alone, which garbles text that is compressed
 * or not UTF-8, and turns NDJSON into base64, which a REST API passes on undecoded.
 */
export async function lambdaBody(response: Response): Promise<LambdaBody> {
  const bytes = Buffer.from(await response.arrayBuffer())
  const isText = TEXT_TYPE.test(response.headers.get('content-type') ?? '') && isUtf8(bytes)
  const isBase64Encoded = bytes.length > 0 && !isText
  return { body: bytes.toString(isBase64Encoded ? 'base64' : 'utf8'), isBase64Encoded }
}
