import { configureRoute } from '@fetchsuite/adapters/hono'
import { compile } from '@fetchsuite/core/compile'
import { fourRoutes } from './four-routes.ts'

export default fourRoutes(configureRoute({ compile }))
