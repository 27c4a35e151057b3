import { describe, expect, test } from 'vitest'
import { formBody, jsonBody, textBody } from '../src/index.ts'
import records from './idempotency-records.json' with { type: 'json' }
import { keyed, setUp } from './idempotent-route.ts'

/** What release 711a539 wrote to each store for `requests`, with a `ttlMs` of a century. Never write it anew. */
export { records }

/** Sends one of those requests again, to the route that it was first sent to. */
export async function resend(store, { key, op, path, type, body }) {
  const options = { store, scope: () => ['acme', 7], secret: 'pepper' }
  const spec = op === 'declared' ? { op, body: [jsonBody(), formBody(), textBody()] } : { op }
  return setUp({ options, spec }).send(keyed(key, { path, type, body }))
}

/** `open` gives a store on a database that holds the records. */
export function describeReleasedRecords(name, open) {
  describe(`what the first release stored in ${name}`, () => {
    test.each(records.requests)('is replayed, and only to the same request: $key', async (request) => {
      const store = await open()
      const { key, status, body, respelled = body } = request
      const answer = status === 201 ? { json: { data: key }, headers: { location: '/orders/1' } } : { body: '' }
      for (const sent of [body, respelled])
        expect(await resend(store, { ...request, body: sent })).toMatchObject({ status, isReplay: true, ...answer })
      const other = body ? { body: body.replace(/a(?=["= +])/, 'z') } : { path: '/orders' }
      expect((await resend(store, { ...request, ...other })).status).toBe(422)
    })
  })
}
