export type Pair = [name: string, value: unknown]

/** Values of one name keep their order, and so do the members of `items[][id]`, whose order says what belongs together. */
export function sortByName(pairs: Pair[]): Pair[] {
  return pairs
    .map((pair) => ({ pair, name: pair[0].includes('[]') ? pair[0].slice(0, pair[0].indexOf('[]')) : pair[0] }))
    .sort((left, right) => (left.name === right.name ? 0 : left.name < right.name ? -1 : 1))
    .map(({ pair }) => pair)
}

/** Escapes become bytes, not text, so that no two values in an unknown charset turn into the same U+FFFD. */
export function unescapeBytes(text: string): string {
  return text.replaceAll('+', ' ').replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
}

export function urlencodedPairs(text: string): Pair[] {
  const pairs = text.split('&').filter(Boolean)
  return sortByName(
    pairs.map((pair) => {
      const [name = '', ...value] = pair.split('=')
      return [unescapeBytes(name), unescapeBytes(value.join('='))]
    }),
  )
}
