import { worker } from '@fetchsuite/adapters/workers'
import { createApp, options, UserService } from '@fetchsuite/users-api'
import { d1Store } from './d1-store.ts'

interface Env {
  DB: D1Database
  API_TOKEN?: string
}

// The build copies Swagger UI into the Worker's static assets.
const app = createApp({ assetsUrl: '/swagger-ui' })

// The bindings are read for each request, because an isolate can outlive a change of the token.
export default worker<Env>(
  (request, env, ctx) => app.fetch(request, { users: new UserService(d1Store(env.DB)), apiToken: env.API_TOKEN }, ctx),
  options,
)
