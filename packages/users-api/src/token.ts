import { defineProblem } from '@fetchsuite/core'
import { createMiddleware } from 'hono/factory'
import { timingSafeEqual } from 'hono/utils/buffer'
import type { Env } from './route.ts'

export const Unauthorized = defineProblem('unauthorized', {
  status: 401,
  title: 'Unauthorized',
  description:
    'This request needs the API token that the server was started with. Send it as `Authorization: Bearer <token>`.',
})

/** What the routes behind `requireToken` tell OpenAPI. The empty requirement stands for a local demo that runs open. */
export const guarded = { tags: ['users'], security: [{ bearer: [] }, {}] } as const

/** Asks for the host's token. Hono's `bearerAuth` would answer any other scheme with 400, not 401. */
export const requireToken = createMiddleware<Env>(async (c, next) => {
  const { apiToken, mayRunOpen } = c.env
  if (!apiToken && mayRunOpen) return next()
  if (!apiToken) throw challenge('This server has no API token, so it lets nobody in. Set its API_TOKEN.', 'Bearer')

  const sent = /^bearer +(\S.*)$/i.exec(c.req.header('authorization') ?? '')?.[1]
  if (!sent) throw challenge('Send the API token in an Authorization header, after the word Bearer.', 'Bearer')
  if (!(await timingSafeEqual(sent, apiToken))) throw challenge('The token is wrong.', 'Bearer error="invalid_token"')
  return next()
})

function challenge(detail: string, authenticate: string): Error {
  return Unauthorized(detail, { headers: { 'WWW-Authenticate': authenticate } })
}
