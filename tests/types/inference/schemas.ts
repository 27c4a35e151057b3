import { defineProblem } from '@fetchsuite/core'
import * as v from 'valibot'

export const Id = v.object({ id: v.number() })
export const NewUser = v.object({ name: v.string(), role: v.optional(v.picklist(['admin', 'user']), 'user') })
export const User = v.object({ id: v.number(), name: v.string(), joined: v.date(), credit: v.bigint() })
export type SentUser = { id: number; name: string; joined: string; credit: string }
export const row = { id: 1, name: 'Ada', joined: new Date(), credit: 1n, passwordHash: 'x' }

export const EmailTaken = defineProblem('email-taken', { status: 409, title: 'Email already in use' })
export const OverQuota = defineProblem('over-quota', {
  status: 409,
  title: 'Over quota',
  extensions: v.object({ resetsAt: v.date() }),
})
