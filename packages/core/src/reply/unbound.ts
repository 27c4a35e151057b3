import { ReplyBuilder } from './builder.ts'
import type { Enveloped } from './envelope.ts'
import type { Replied, Reply, ReplyInit } from './reply.ts'

/**
 * The builder that a handler gets, bound to no route: it writes the default envelope and checks no schema.
 *
 * @example
 * return reply.header('Cache-Control', 'max-age=60').meta({ source: 'cache' }).ok(user)
 */
// The cast adds the status and body types, which exist only for the type checker.
export const reply = /* @__PURE__ */ new ReplyBuilder() as unknown as Reply

/**
 * A 200 with `{ data, meta? }`.
 *
 * @example
 * return ok(user, { headers: { 'Cache-Control': 'no-store' } })
 */
export function ok<TData = null>(data?: TData, init?: ReplyInit): Replied<200, Enveloped<'data', TData>> {
  return reply.ok(data, init)
}

/**
 * A 201 with `{ data }` and a `Location` header.
 *
 * @example
 * return created(user, '/users/7')
 */
export function created<TData = null>(data?: TData, location?: string): Replied<201, Enveloped<'data', TData>> {
  return reply.created(data, location)
}

/**
 * A 202 with `{ data }`.
 *
 * @example
 * return accepted({ jobId })
 */
export function accepted<TData = null>(data?: TData): Replied<202, Enveloped<'data', TData>> {
  return reply.accepted(data)
}

/**
 * A 204.
 *
 * @example
 * return noContent()
 */
export function noContent(): Replied<204, null, 'body'> {
  return reply.noContent()
}
