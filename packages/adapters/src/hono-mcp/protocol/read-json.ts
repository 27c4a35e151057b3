import { jsonBody, type Limits, type ProblemDocument } from '@fetchsuite/core'
import { type Exchange, planRoute } from '@fetchsuite/core/adapter'
import type { Context } from 'hono'
import { shareBody } from '../../hono/share-body.ts'
import { INVALID_REQUEST, PARSE_ERROR, RpcError } from './rpc-error.ts'

interface Reading extends Exchange {
  json?: unknown
}

/** Returns the function that reads a body as any route's JSON is read, and words a refusal as the protocol's error. */
export function jsonReader(limits: Limits | undefined): (c: Context) => Promise<unknown> {
  const read = planRoute({ body: jsonBody(), limits }, ({ body }: { body: unknown }, reading: Reading) => {
    reading.json = body
    return new Response(null, { status: 204 })
  })

  return async ({ req }) => {
    const reading: Reading = { request: req.raw, shareBody: (receive) => shareBody(req, receive) }
    const outcome = await read(reading)
    if (outcome.ok) return reading.json
    const { status, title, detail = title, errors }: ProblemDocument = await outcome.json()
    const cause = errors?.[0] ? `A value in the message ${errors[0].detail}.` : detail
    throw new RpcError(status === 400 ? PARSE_ERROR : INVALID_REQUEST, cause, { status })
  }
}
