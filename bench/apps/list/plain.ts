import { route } from '@fetchsuite/adapters/hono'
import { fourRoutes } from './four-routes.ts'

export default fourRoutes(route)
