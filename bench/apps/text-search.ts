import * as v from 'valibot'

/** The query of `GET /users` for Hono's validators, which hand a schema text and leave conversion to it. */
export const TextSearch = v.object({
  page: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1)),
  size: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1), v.maxValue(100)),
  order: v.picklist(['asc', 'desc']),
  active: v.pipe(
    v.picklist(['true', 'false']),
    v.transform((text) => text === 'true'),
  ),
})
