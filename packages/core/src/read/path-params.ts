import { pathOf } from '../http/url.ts'
import { type Field, unescapeUtf8 } from './field.ts'

/** Path values as a router gives them: decoded, and a list for a catch-all. */
export type PathParams = Record<string, string | string[] | undefined>

export function paramFields({ url }: Request, params?: PathParams): Field[] {
  // Routers pass invalid escapes on as they are, or as U+FFFD. Only the path itself shows that there were any.
  const isBroken = unescapeUtf8(pathOf(url)) === undefined
  return Object.entries(params ?? {}).flatMap(([key, values = []]) =>
    [values].flat().map((value): Field => [key, isBroken && /%|\ufffd/.test(value) ? undefined : value]),
  )
}
