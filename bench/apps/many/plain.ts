import { route } from '@fetchsuite/adapters/hono'
import { manyRoutes } from './many-routes.ts'

export default manyRoutes(route)
