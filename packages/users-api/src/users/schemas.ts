import * as v from 'valibot'

/** Stores disagree on NUL, and a lone surrogate has no UTF-8 form. */
const UNSTORABLE = /[\p{Cc}\p{Cs}]/u

/** The longest name's sort key takes 1,800 bytes, and a key in Deno KV may take 2,048. */
const Name = v.pipe(
  v.string(),
  v.maxLength(200),
  v.regex(/\S/, 'must not be blank'),
  v.check((name) => !UNSTORABLE.test(name), 'must not have control characters or lone surrogates'),
  v.examples(['Ada Lovelace']),
)

const Email = v.pipe(v.string(), v.maxLength(254), v.email(), v.examples(['ada@example.com']))

const Role = v.picklist(['admin', 'user'])

const Password = v.pipe(
  v.string(),
  v.minLength(8),
  v.maxLength(256),
  v.check((password) => password.isWellFormed(), 'must not have lone surrogates'),
  v.examples(['analytical engine']),
)

/** A positive integer that a JavaScript number holds exactly. */
export const Ordinal = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(Number.MAX_SAFE_INTEGER))

/** All that a client ever sees of a user. It has no input rules, so tightening one cannot break a stored user. */
export const User = v.pipe(
  v.object({ id: Ordinal, name: v.string(), email: v.string(), role: Role }),
  v.metadata({ id: 'User' }),
)

export const Profile = v.object({ name: Name, email: Email, role: Role })

export const ProfileChanges = v.pipe(
  v.partial(Profile),
  v.check((changes) => Object.keys(changes).length > 0, 'must have at least one of name, email and role'),
)

export const NewUser = v.pipe(
  v.object({ name: Name, email: Email, password: Password, role: Role }),
  v.metadata({ id: 'NewUser' }),
)
export type NewUser = v.InferOutput<typeof NewUser>

/** A hash takes tens of milliseconds of CPU, so a full batch stays far below a paid Worker's 30 s. */
export const Batch = v.object({ users: v.pipe(v.array(NewUser), v.minLength(1), v.maxLength(100)) })
