import { fileTypeFromBuffer } from 'file-type'
import { mediaTypeOf } from '../http/header-params.ts'
import type { FileTypeFinder } from '../input/file-type.ts'
import { narrowed, suitsText } from './labels.ts'
import { leadingText } from './leading-text.ts'
import { OCTET_STREAM } from './media-types.ts'

/** Enough for nearly every signature. */
const HEAD_BYTES = 4100
/** What a zip holds shows only in its entries, and a few signatures lie deep in the file. */
const LONG_HEAD_BYTES = 2 ** 18

/** The formats with a signature that may begin as text. Any other match on text is chance: `BMW,…` is no bitmap. */
const TEXT_FORMATS = /^text\/|^model\/stl$|^application\/(pdf|rtf|postscript|eps|xml|pgp-encrypted|x-ms-regedit)$/
/** These are documents, whatever they are labelled. */
const DOCUMENT_START = /^(%PDF-|%!PS|\{\\rtf)/

const startsWith = (head: Uint8Array, signature: string): boolean =>
  String.fromCharCode(...head.subarray(0, signature.length)) === signature

async function signatureOf(head: Uint8Array): Promise<string | undefined> {
  // file-type would inflate up to 16 MB, and then give the same answer.
  if (startsWith(head, '\x1f\x8b\x08')) return 'application/gzip'
  // It throws for some broken archives.
  const found = await fileTypeFromBuffer(head).catch(() => undefined)
  if (found) return mediaTypeOf(found.mime)
  // It gives up on a TIFF whose directory lies beyond the head, which is where most writers put it.
  return startsWith(head, 'II*\0') || startsWith(head, 'MM\0*') ? 'image/tiff' : undefined
}

function typeOfText(text: string, signature: string | undefined, label: string): string {
  const found = signature && TEXT_FORMATS.test(signature) ? signature : undefined
  if (found && DOCUMENT_START.test(text)) return found
  if (suitsText(label)) return label
  return found && [found, OCTET_STREAM, ''].includes(label) ? found : OCTET_STREAM
}

/**
 * The `fileType` of `streamBody` or `formBody` that makes a file's `type` what its first bytes say. A file that lacks
 * the signature of its label is `application/octet-stream`. Text keeps a label that has no signature, like `text/csv`.
 *
 * @example
 * formBody(v.object({ photo: v.pipe(v.file(), v.mimeType(['image/png'])) }), { fileType: byContent })
 */
export const byContent: FileTypeFinder = async (firstBytes, label) => {
  const head = await firstBytes(HEAD_BYTES)
  const text = leadingText(head)
  let found = await signatureOf(head)
  if (text !== undefined) return typeOfText(text, found, label)

  const mayShowMore = head.length === HEAD_BYTES && (!found || startsWith(head, 'PK'))
  if (mayShowMore) found = await signatureOf(await firstBytes(LONG_HEAD_BYTES))
  // An animated PNG is a PNG to every decoder, so it passes a check for one unless it asks for its own name.
  if (found === 'image/apng' && label !== found) return 'image/png'
  return found ? narrowed(found, label) : OCTET_STREAM
}
