import { problemHook } from '@fetchsuite/adapters/hono'
import { jsonBody, problem } from '@fetchsuite/core'
import { vValidator } from '@hono/valibot-validator'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import * as v from 'valibot'
import { type Env, route } from '../route.ts'

const Message = v.object({ message: v.string() })
const MAX_BYTES = 1_048_576

function refuseSize(): never {
  throw problem(413, { detail: `The body is larger than the limit of ${MAX_BYTES} bytes.` })
}

/**
 * A route halfway through its move to fetchsuite. Hono's own middleware still checks the body, and `problemHook` words
 * its errors. The `route` behind them puts it in the OpenAPI document, and would do their work if they were removed.
 */
export const echo: Hono<Env> = new Hono<Env>().post(
  '/',
  bodyLimit({ maxSize: MAX_BYTES, onError: refuseSize }),
  vValidator('json', Message, problemHook),
  route(
    { op: 'echo', summary: 'Echo a message', tags: ['examples'], body: jsonBody(Message), responses: { 200: Message } },
    ({ body, reply }) => reply.ok(body),
  ),
)
