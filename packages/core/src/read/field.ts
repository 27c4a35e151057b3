/**
 * One name and value from a path, query, header, cookie or form. The value is `undefined` if it is invalid in its
 * charset, which is an error only if the schema keeps the field.
 */
export type Field = [key: string, value: string | File | undefined]

/** Undoes percent-encoding, or gives `undefined` for escapes that are invalid. */
export function unescapeUtf8(text: string): string | undefined {
  try {
    // A lone percent sign is text, as it is to `URLSearchParams`.
    return text.includes('%') ? decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, '%25')) : text
  } catch {
    return undefined
  }
}
