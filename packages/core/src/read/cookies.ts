import { type Field, unescapeUtf8 } from './field.ts'

/** Reads a `Cookie` header. Other programs set cookies on the same host, so an odd neighbour is never an error. */
export function cookieFields(request: Request): Field[] {
  const fields: Field[] = []
  for (const pair of request.headers.get('cookie')?.split(';') ?? []) {
    const equals = pair.indexOf('=')
    if (equals < 0) continue
    const raw = pair.slice(equals + 1).trim()
    const value = unescapeUtf8(raw.replace(/^"(.*)"$/, '$1'))
    fields.push({
      key: pair.slice(0, equals).trim(),
      value: value ?? raw,
      undecodable: value === undefined ? 'UTF-8' : undefined,
    })
  }
  return fields
}
