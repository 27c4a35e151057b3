import { type Field, splitPair, unescapeUtf8 } from './field.ts'

/** Reads a `Cookie` header. Other programs set cookies on the same host, so an odd neighbour is never an error. */
export function cookieFields({ headers }: Request): Field[] {
  return (headers.get('cookie')?.split(';') ?? [])
    .filter((pair) => pair.includes('='))
    .map(splitPair)
    .map(([name, value]) => [name.trim(), unescapeUtf8(value.trim().replace(/^"(.*)"$/, '$1'))])
}
