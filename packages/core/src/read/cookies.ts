import { type Field, unescapeUtf8 } from './field.ts'

/** Reads a `Cookie` header. Other programs set cookies on the same host, so an odd neighbour is never an error. */
export function cookieFields({ headers }: Request): Field[] {
  return (headers.get('cookie')?.split(';') ?? [])
    .filter((pair) => pair.includes('='))
    .map((pair) => {
      const equals = pair.indexOf('=')
      const value = pair.slice(equals + 1).trim()
      return [pair.slice(0, equals).trim(), unescapeUtf8(value.replace(/^"(.*)"$/, '$1'))]
    })
}
