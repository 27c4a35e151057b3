import { created, Problem, parseJson } from '@fetchsuite/core'
import { User } from './schemas.ts'

async function fetch(request: Request): Promise<Response> {
  try {
    return created(await parseJson(request, User))
  } catch (error) {
    if (error instanceof Problem) return error.getResponse()
    throw error
  }
}

export default { fetch }
