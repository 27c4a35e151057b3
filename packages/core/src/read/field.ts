/** One name and value from a path, query, header, cookie or form. */
export interface Field {
  key: string
  value: string | File
  /** The charset that the field is invalid in. That is an error only if the schema keeps the field. */
  undecodable?: string
}

/** Undoes percent-encoding, or gives `undefined` for escapes that are invalid. */
export type Unescape = (text: string) => string | undefined

export function unescapeUtf8(text: string): string | undefined {
  if (!text.includes('%')) return text
  try {
    // A lone percent sign is text, as it is to `URLSearchParams`.
    return decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, '%25'))
  } catch {
    return undefined
  }
}
