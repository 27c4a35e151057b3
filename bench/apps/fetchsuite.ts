import { route } from '@fetchsuite/adapters/hono'
import { threeRoutes } from './three-routes.ts'

export default threeRoutes(route)
