import { configureRoute } from '@fetchsuite/adapters/hono'
import { compile } from '@fetchsuite/core/compile'
import { manyRoutes } from './many-routes.ts'

export default manyRoutes(configureRoute({ compile }))
