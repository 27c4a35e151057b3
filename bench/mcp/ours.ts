import { mountMcp } from '@fetchsuite/adapters/hono/mcp'
import { app, info } from './users.ts'

mountMcp(app, { info })

export default app
