/** What tells one state of a resource from another (RFC 9110 section 8.8). */
export interface Validators {
  /** A version or a hash. `7` is written `"7"`; a whole tag, such as `W/"7"`, is kept as it is. */
  etag?: string | number | bigint
  lastModified?: Date
}

const ENTITY_TAG = /^(?:W\/)?"[!#-~]*"$/

export function toEntityTag(etag: string | number | bigint): string {
  const text = `${etag}`
  return ENTITY_TAG.test(text) ? text : `"${text.toWellFormed().replace(/[^!#$&-~]+/g, encodeURIComponent)}"`
}

/** Whether an `If-Match` or `If-None-Match` list names this tag. A strong comparison never matches a weak tag. */
export function listsTag(header: string, tag: string | undefined, comparison: 'strong' | 'weak'): boolean {
  if (header.trim() === '*') return true
  if (!tag) return false
  // A tag may hold a comma, so the list is read by its quotes.
  const listed: string[] = header.match(/(?:W\/)?"[^"]*"/g) ?? []
  if (comparison === 'strong') return !tag.startsWith('W/') && listed.includes(tag)
  const opaque = tag.replace(/^W\//, '')
  return listed.includes(opaque) || listed.includes(`W/${opaque}`)
}
