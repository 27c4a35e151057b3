import { configureRoute } from '@fetchsuite/adapters/hono'
import { fourRoutes } from './four-routes.ts'

export default fourRoutes(configureRoute({ compile: false }))
