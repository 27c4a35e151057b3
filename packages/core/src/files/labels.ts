// What a client's label may add to what the bytes say.
import { supportedMimeTypes } from 'file-type'
import { isMediaType, OCTET_STREAM } from './media-types.ts'

/** Formats that begin alike, under the name that file-type gives them all. Only the label tells them apart. */
const SAME_SIGNATURE: Partial<Record<string, string[]>> = {
  'application/x-cfb': [
    'application/msword',
    'application/vnd.ms-excel',
    'application/vnd.ms-outlook',
    'application/vnd.ms-powerpoint',
  ],
  'audio/x-m4a': ['audio/mp4'],
  'video/mp4': ['audio/mp4'],
  'video/webm': ['audio/webm'],
}

/** Binary formats by names that file-type does not list. Not `vnd.ms-excel`, which is also what Windows calls a CSV. */
const OTHER_BINARY =
  /^(image|audio|video|font)\/|[+/-](g?zip|pdf|rar|msword|ms-powerpoint|msdos-program|gtar|sqlite3)(-compressed)?$/

/** XML needs no declaration, and a playlist is text. */
const ALWAYS_TEXT = /[/+]xml$|[/.-]mpegurl$/

/** Whether text may keep this label, because no signature belongs to it. */
export function suitsText(label: string): boolean {
  if (!isMediaType(label) || label === OCTET_STREAM) return false
  return ALWAYS_TEXT.test(label) || !(supportedMimeTypes.has(label) || OTHER_BINARY.test(label))
}

/** The label, if it names a format with the signature that was found, and else the name of that signature. */
export function narrowed(found: string, label: string): string {
  return SAME_SIGNATURE[found]?.includes(label) ? label : found
}
