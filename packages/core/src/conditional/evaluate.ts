import { parseHttpDate } from './http-date.ts'
import { listsTag, toEntityTag, type Validators } from './validators.ts'

export type Precondition = 'If-Match' | 'If-Unmodified-Since' | 'If-None-Match' | 'If-Modified-Since'

export function isRead({ method }: Request): boolean {
  return method === 'GET' || method === 'HEAD'
}

/** Whether the resource changed after a header's date. Without two valid dates, the header is ignored. */
export function changedSince(header: string | null, lastModified: Date | undefined): boolean | undefined {
  const since = header ? parseHttpDate(header) : undefined
  // An HTTP date has whole seconds.
  return since === undefined || !lastModified ? undefined : lastModified.getTime() >= since + 1000
}

/** The first precondition that is false, in the order of RFC 9110 section 13.2.2. No `current` means no resource. */
export function failedPrecondition(request: Request, current: Validators | undefined): Precondition | undefined {
  const { headers } = request
  const tag = current?.etag === undefined ? undefined : toEntityTag(current.etag)

  const match = headers.get('if-match')
  if (match !== null) {
    if (!current || !listsTag(match, tag, 'strong')) return 'If-Match'
  } else if (changedSince(headers.get('if-unmodified-since'), current?.lastModified)) {
    return 'If-Unmodified-Since'
  }

  const noneMatch = headers.get('if-none-match')
  if (noneMatch !== null) return current && listsTag(noneMatch, tag, 'weak') ? 'If-None-Match' : undefined
  const isUnchanged = isRead(request) && changedSince(headers.get('if-modified-since'), current?.lastModified) === false
  return isUnchanged ? 'If-Modified-Since' : undefined
}
