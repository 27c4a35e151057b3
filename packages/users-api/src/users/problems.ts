import { defineProblem } from '@fetchsuite/core'
import * as v from 'valibot'
import { User } from './schemas.ts'

export const UserNotFound = defineProblem('user-not-found', {
  status: 404,
  title: 'User not found',
  description: 'No user has this id. The id of a deleted user is never given again.',
})

export const EmailTaken = defineProblem('email-taken', {
  status: 409,
  title: 'Email already in use',
  description: 'Another user has this email. Emails that differ only in case count as the same.',
})

const BatchResult = v.variant('status', [
  v.object({ status: v.literal(201), data: User }),
  v.object({ status: v.picklist([409, 500]), problem: v.object({ type: v.string(), title: v.string() }) }),
])
export type BatchResult = v.InferInput<typeof BatchResult>

export const BatchIncomplete = defineProblem('batch-incomplete', {
  status: 409,
  title: 'Some users were not created',
  description: '`results` has one entry for each user, in the order sent. Those with status 201 were created and stay.',
  extensions: v.object({ results: v.array(BatchResult) }),
})

export const BatchFailed = defineProblem('batch-failed', {
  status: 500,
  title: 'Some users could not be written',
  description:
    '`results` has one entry for each user, in the order sent. Those with status 201 were created and stay. Send those with 500 again: a 409 then means that the write got through after all.',
  extensions: v.object({ results: v.array(BatchResult) }),
})
