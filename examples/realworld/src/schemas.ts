import * as v from 'valibot'

/** Text with more than spaces in it. */
export const filled = (maxLength: number) => v.pipe(v.string(), v.regex(/\S/, "can't be blank"), v.maxLength(maxLength))

export const Timestamp = v.pipe(v.string(), v.isoTimestamp())

export const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0))

export const Profile = v.pipe(
  v.object({
    username: v.string(),
    bio: v.nullable(v.string()),
    image: v.nullable(v.string()),
    following: v.boolean(),
  }),
  v.title('Profile'),
)
