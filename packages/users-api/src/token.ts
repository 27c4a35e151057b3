import { defineProblem } from '@fetchsuite/core'
import { createMiddleware } from 'hono/factory'
import { timingSafeEqual } from 'hono/utils/buffer'
import type { Env } from './route.ts'

export const Unauthorized = defineProblem('unauthorized', {
  status: 401,
  title: 'Unauthorized',
  description: 'This server was started with an API token. Send it as `Authorization: Bearer <token>`.',
})

/** What the routes behind `requireToken` tell OpenAPI. The empty requirement stands for a server without a token. */
export const guarded = { tags: ['users'], security: [{ bearer: [] }, {}] } as const

/** Asks for the host's token, if it has one. Hono's `bearerAuth` would answer any other scheme with 400, not 401. */
export const requireToken = createMiddleware<Env>(async (c, next) => {
  const { apiToken } = c.env
  if (!apiToken) return next()

  const sent = /^bearer +(\S.*)$/i.exec(c.req.header('authorization') ?? '')?.[1]
  if (!sent) throw challenge('Send the API token in an Authorization header, after the word Bearer.', 'Bearer')
  if (!(await timingSafeEqual(sent, apiToken))) throw challenge('The token is wrong.', 'Bearer error="invalid_token"')
  return next()
})

function challenge(detail: string, authenticate: string): Error {
  return Unauthorized(detail, { headers: { 'WWW-Authenticate': authenticate } })
}
