import { handler, jsonBody } from '@fetchsuite/core'
import { User } from './schemas.ts'

export default { fetch: handler({ body: jsonBody(User) }, ({ body, reply }) => reply.created(body)) }
