import { jsonBody, response } from '@fetchsuite/core'
import { Hono } from 'hono'
import * as v from 'valibot'
import type { Bindings, Env } from '../bindings.ts'
import { Taken, Unauthorized, unauthorized } from '../errors.ts'
import { anybody, member } from '../groups.ts'
import { hashPassword, isPassword } from '../passwords.ts'
import { filled } from '../schemas.ts'
import type { User } from '../store/users.ts'

const account = {
  username: v.pipe(filled(100), v.trim()),
  email: v.pipe(filled(254), v.trim(), v.email()),
  password: v.pipe(filled(1024), v.minLength(8)),
}

/** An empty text clears the field, as `null` does. */
const Clearable = v.pipe(
  v.nullable(v.pipe(v.string(), v.maxLength(10_000))),
  v.transform((text) => text || null),
)

const Session = v.pipe(
  v.object({
    user: v.object({
      username: v.string(),
      email: v.string(),
      bio: v.nullable(v.string()),
      image: v.nullable(v.string()),
      token: v.string(),
    }),
  }),
  v.title('Session'),
)

/** The record has the password hash. `Session` does not name it, so it stays here. */
async function sessionOf(user: User, { tokens }: Bindings): Promise<v.InferInput<typeof Session>> {
  return { user: { ...user, token: await tokens.issue(user.id) } }
}

const visitor = anybody.with({ tags: ['users'] })
const owner = member.with({ tags: ['users'] })

const signUp = visitor(
  {
    op: 'signUp',
    summary: 'Make an account',
    body: jsonBody(v.object({ user: v.object(account) })),
    responses: { 201: response(Session, { description: 'The new user, signed in' }) },
    problems: [Taken],
  },
  async ({ body, reply }, { env }) => {
    const { password, ...names } = body.user
    const user = env.users.add({ ...names, passwordHash: await hashPassword(password) })
    return reply.created(await sessionOf(user, env))
  },
)

const signIn = visitor(
  {
    op: 'signIn',
    summary: 'Get a token for an email and password',
    body: jsonBody(v.object({ user: v.object({ email: v.pipe(filled(254), v.trim()), password: filled(1024) }) })),
    responses: { 200: Session },
    problems: [Unauthorized],
  },
  async ({ body, reply }, { env }) => {
    const user = env.users.byEmail(body.user.email)
    const isRight = await isPassword(body.user.password, user?.passwordHash)
    if (!user || !isRight) throw unauthorized('credentials', 'invalid')
    return reply.ok(await sessionOf(user, env))
  },
)

const getUser = owner(
  { op: 'getUser', summary: 'Get the user who is signed in', responses: { 200: Session } },
  async ({ user, reply }, { env }) => reply.ok(await sessionOf(user, env)),
)

const updateUser = owner(
  {
    op: 'updateUser',
    summary: 'Change some fields of the user who is signed in',
    body: jsonBody(v.object({ user: v.partial(v.object({ ...account, bio: Clearable, image: Clearable })) })),
    responses: { 200: Session },
    problems: [Taken],
  },
  async ({ user, body, reply }, { env }) => {
    const { password, ...changes } = body.user
    const passwordHash = password && (await hashPassword(password))
    return reply.ok(await sessionOf(env.users.update(user.id, { ...changes, passwordHash }), env))
  },
)

export const users = new Hono<Env>()
  .post('/users', signUp)
  .post('/users/login', signIn)
  .get('/user', getUser)
  .put('/user', updateUser)
