import { type Field, unescapeUtf8 } from './field.ts'
import { pathOf } from './url.ts'

/** Path values as a router gives them: decoded, and a list for a catch-all. */
export type PathParams = Record<string, string | string[] | undefined>

export function paramFields(params: PathParams, { url }: Request): Field[] {
  // Routers pass invalid escapes on as they are, or as U+FFFD. Only the path itself shows that there were any.
  const isBroken = url.includes('%') && unescapeUtf8(pathOf(url)) === undefined
  const fields: Field[] = []
  for (const key in params) {
    const param = params[key] ?? []
    for (const value of typeof param === 'string' ? [param] : param) {
      fields.push({ key, value, undecodable: isBroken && /%[\da-f]{2}|\ufffd/i.test(value) ? 'UTF-8' : undefined })
    }
  }
  return fields
}
