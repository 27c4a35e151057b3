import { malformed } from '../problem/built-in.ts'
import { Problem } from '../problem/problem.ts'

/** Made on first use and then shared: it keeps no state between calls, and a new one costs more than a small body. */
let utf8: TextDecoder | undefined

/** A strict decoder for a charset. An unknown one is 415. */
export function decoderFor(charset: string | undefined): TextDecoder {
  if (!charset || /^utf-?8$/i.test(charset)) {
    utf8 ??= new TextDecoder('utf-8', { fatal: true })
    return utf8
  }
  try {
    // The Encoding Standard reads ASCII as Windows-1252, which would garble UTF-8 under this label.
    return new TextDecoder(/^(us-)?ascii$/i.test(charset) ? 'utf-8' : charset, { fatal: true })
  } catch {
    throw new Problem(415, { detail: 'The charset is not supported. Send UTF-8.' })
  }
}

/** The decoder for these bytes: a byte-order mark decides, then the declared charset, else it is UTF-8. */
export function detectDecoder(bytes: Uint8Array, charset: string | undefined): TextDecoder {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0)
  if (mark === 0xfffe) return decoderFor(bytes[2] === 0 && bytes[3] === 0 ? 'utf-32' : 'utf-16le')
  if (mark === 0xfeff) return decoderFor('utf-16be')
  return decoderFor(mark === 0xefbb && bytes[2] === 0xbf ? undefined : charset)
}

export function invalidText(encoding: string): Problem {
  return malformed(`The body is not valid ${encoding.toUpperCase()}. Send UTF-8, or name its charset in Content-Type.`)
}

/** Decodes a body. Invalid bytes are 400, where `request.text()` would turn them into U+FFFD. */
export function decodeText(bytes: Uint8Array, charset: string | undefined): string {
  const decoder = detectDecoder(bytes, charset)
  try {
    return decoder.decode(bytes)
  } catch {
    throw invalidText(decoder.encoding)
  }
}
