/** Node's `fetch()` is undici, which decodes zstd from this version on. Node 22 has undici 6. */
const UNDICI_WITH_ZSTD = /^(?:7\.(?:1[1-9]|[2-9]\d)|[89]\.|\d\d)/

/**
 * Whether `fetch()` has undone a response's `Content-Encoding`. It leaves the header either way, and no two runtimes
 * undo the same codings, so these rules are what each was seen to do.
 */
export function wasDecoded({ headers, status }: Response): boolean {
  const header = headers.get('content-encoding') ?? ''
  const codings = header.toLowerCase().split(/\s*,\s*/)
  const isKnown = (coding: string): boolean => /^(?:(?:x-)?gzip|deflate|br|zstd)$/.test(coding)
  const { userAgent } = navigator

  if (userAgent.startsWith('Node')) {
    // Core is built without Node's types.
    const { undici = '' } = (globalThis as { process?: { versions: { undici?: string } } }).process?.versions ?? {}
    return codings.every(isKnown) && (UNDICI_WITH_ZSTD.test(undici) || !codings.includes('zstd'))
  }
  if (userAgent.startsWith('Bun')) {
    const applied = codings.filter((coding) => coding !== 'identity')
    return applied.length === 1 && applied.every(isKnown)
  }
  // Deno 2.5 removes the header itself where it decodes. Later ones keep it, and leave a range alone.
  if (userAgent.startsWith('Deno/2.5.')) return false
  if (userAgent.startsWith('Deno')) return status !== 206 && /^(?:gzip|br)$/i.test(header)
  return header === 'gzip' || header === 'br'
}
