import * as v from 'valibot'

export const User = v.object({
  name: v.pipe(v.string(), v.minLength(1), v.maxLength(100)),
  email: v.pipe(v.string(), v.email()),
  age: v.pipe(v.number(), v.integer(), v.minValue(0)),
  role: v.picklist(['admin', 'user']),
  active: v.boolean(),
})

export const Batch = v.object({ users: v.array(User) })
