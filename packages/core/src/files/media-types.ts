import { mediaTypeOf } from '../http/header-params.ts'

export const OCTET_STREAM = 'application/octet-stream'

/** Whether this is a `type/subtype` and no range, by RFC 6838 section 4.2. */
export const isMediaType = (text: string): boolean => /^\w[\w!#$&^.+-]*\/\w[\w!#$&^.+-]*$/.test(text)

/** Whether a media type is one of those listed, or within a range such as `image/*`. */
export function isAmong(listed: readonly string[], mediaType: string): boolean {
  const names = [mediaType, mediaType.replace(/\/.*/, '/*'), '*/*']
  return listed.some((entry) => names.includes(mediaTypeOf(entry)))
}

/** Refuses what could never match, such as `pdf`. */
export function checkMediaTypes(caller: string, listed: readonly string[]): void {
  const isValid = (entry: unknown): boolean =>
    typeof entry === 'string' && (entry === '*/*' || isMediaType(mediaTypeOf(entry).replace(/\/\*$/, '/any')))
  if (!Array.isArray(listed) || !listed.every(isValid)) {
    throw new TypeError(`Give ${caller} media types, like application/pdf or image/*.`)
  }
}
