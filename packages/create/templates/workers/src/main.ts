import { worker } from '@fetchsuite/adapters/workers'
import { app, options } from './app.ts'
import { d1Store } from './d1.ts'

/** The database and the secret that wrangler.jsonc names. */
type Env = { DB: D1Database; API_TOKEN?: string }

export default worker<Env>(
  (request, env, ctx) => app.fetch(request, { notes: d1Store(env.DB), apiToken: env.API_TOKEN }, ctx),
  options,
)
