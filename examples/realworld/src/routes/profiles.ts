import { Hono } from 'hono'
import * as v from 'valibot'
import type { Env } from '../bindings.ts'
import { member, reader } from '../groups.ts'
import { namedUser } from '../guards.ts'
import { Profile } from '../schemas.ts'

const oneProfile = {
  tags: ['profiles'],
  guards: { other: namedUser },
  responses: { 200: v.object({ profile: Profile }) },
}

const getProfile = reader(
  { ...oneProfile, op: 'getProfile', summary: 'Get a profile' },
  ({ user, other, reply }, { env }) => reply.ok({ profile: env.users.profile(other.id, user?.id) }),
)

const follow = member({ ...oneProfile, op: 'follow', summary: 'Follow a user' }, ({ user, other, reply }, { env }) => {
  env.users.follow(user.id, other.id)
  return reply.ok({ profile: env.users.profile(other.id, user.id) })
})

const unfollow = member(
  { ...oneProfile, op: 'unfollow', summary: 'Stop following a user' },
  ({ user, other, reply }, { env }) => {
    env.users.unfollow(user.id, other.id)
    return reply.ok({ profile: env.users.profile(other.id, user.id) })
  },
)

export const profiles = new Hono<Env>()
  .get('/profiles/:username', getProfile)
  .post('/profiles/:username/follow', follow)
  .delete('/profiles/:username/follow', unfollow)
