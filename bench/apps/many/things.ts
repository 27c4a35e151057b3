import * as v from 'valibot'

/** The routes that bring an app of three to 200. */
export const INDEXES = Array.from({ length: 197 }, (_, offset) => offset + 3)

export const pathOf = (index: number): string => `/things${index}/:id${index}`

/** A new schema at each call, with keys of its route's own, so that no plan or compiled code is shared. */
export function thing(index: number): v.ObjectSchema<v.ObjectEntries, undefined> {
  return v.object({
    [`name${index}`]: v.pipe(v.string(), v.minLength(1), v.maxLength(100)),
    email: v.pipe(v.string(), v.email()),
    age: v.optional(v.pipe(v.number(), v.integer())),
    role: v.picklist(['admin', 'user']),
    address: v.object({ [`city${index}`]: v.string(), zip: v.string() }),
  })
}
