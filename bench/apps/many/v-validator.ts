import { vValidator } from '@hono/valibot-validator'
import { bodyLimit } from 'hono/body-limit'
import * as v from 'valibot'
import app from '../v-validator.ts'
import { INDEXES, pathOf, thing } from './things.ts'

// Set once rather than on each route, which gives the router the least to build.
app.use(bodyLimit({ maxSize: 1024 * 1024 }))

for (const index of INDEXES) {
  const Param = v.object({ [`id${index}`]: v.pipe(v.string(), v.toNumber()) })
  const Answer = thing(index)
  app.put(pathOf(index), vValidator('param', Param), vValidator('json', thing(index)), (c) =>
    c.json({ data: v.parse(Answer, c.req.valid('json')) }),
  )
}

export default app
