/** Control characters that no text holds. Those from U+001A up end a DOS file, begin a colour or part records. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const BINARY = /[\0-\x08\x0e-\x19]/

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  // Read as UTF-8, text in a legacy charset keeps its control characters and gains none.
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8'
}

/** The text that a file begins with, or `undefined` if it is binary. */
export function leadingText(head: Uint8Array): string | undefined {
  const text = new TextDecoder(encodingOf(head)).decode(head)
  return BINARY.test(text) ? undefined : text
}
