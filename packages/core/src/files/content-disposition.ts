/** What would make a path of a name, end a line, or turn `fdp.exe` around so that it reads `exe.pdf`. */
const NOT_IN_A_NAME = /[/\\\p{Cc}\u202a-\u202e\u2066-\u2069]/gu
/** File systems take no more, and proxies refuse a header of several kilobytes. */
const MAX_CHARACTERS = 255

function cleaned(name: string): string {
  const characters = [...name.toWellFormed().replace(NOT_IN_A_NAME, '_')]
  // The middle goes, so that the extension stays.
  if (characters.length > MAX_CHARACTERS) characters.splice(MAX_CHARACTERS - 32, characters.length - MAX_CHARACTERS)
  return characters.join('')
}

/** For clients that know no `filename*`. Some of them decode `%41` or `=?…?=`, or misread an escape (RFC 6266 appendix D). */
function inAscii(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]|["/\\%;?]/gu, '_')
    .slice(-MAX_CHARACTERS)
}

/** RFC 8187 section 3.2. */
function percentEncoded(name: string): string {
  return encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
}

/** A `Content-Disposition` (RFC 6266) in which any text stays one file name. */
export function contentDisposition(givenName: string, isInline = false): string {
  const disposition = isInline ? 'inline' : 'attachment'
  const name = cleaned(givenName)
  if (/^[.\s]*$/.test(name)) return disposition
  const ascii = inAscii(name)
  const plain = `${disposition}; filename="${ascii}"`
  return ascii === name ? plain : `${plain}; filename*=UTF-8''${percentEncoded(name)}`
}
