import { type Field, unescapeUtf8 } from './field.ts'
import { decodeHeader } from './header-text.ts'

/** Reads a `Cookie` header. Other programs set cookies on the same host, so an odd neighbour is never an error. */
export function cookieFields({ headers }: Request): Field[] {
  return (headers.get('cookie')?.split(';') ?? [])
    .filter((pair) => pair.includes('='))
    .map(decodeHeader)
    .map((pair) => {
      const equals = pair.indexOf('=')
      const encoded = pair
        .slice(equals + 1)
        .trim()
        .replace(/^"(.*)"$/, '$1')
      return [pair.slice(0, equals).trim(), unescapeUtf8(encoded), { encoded }]
    })
}
