import * as v from 'valibot'

/** SQLite's 0 or 1. */
export const Flag = v.pipe(
  v.number(),
  v.transform((flag) => flag === 1),
)

/** Enough of a record to say who may change it. */
export const Owned = v.object({ id: v.number(), authorId: v.number() })
export type Owned = v.InferOutput<typeof Owned>

/** The profile of the row of `users`, as the user `:viewerId` sees it. */
export const PROFILE = `json_object(
  'username', users.username, 'bio', users.bio, 'image', users.image,
  'following', EXISTS (SELECT 1 FROM follows WHERE followerId = :viewerId AND userId = users.id))`

export const ProfileColumn = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ username: v.string(), bio: v.nullable(v.string()), image: v.nullable(v.string()), following: Flag }),
)
