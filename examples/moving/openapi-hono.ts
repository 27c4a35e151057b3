import { OpenAPIHono, z } from '@hono/zod-openapi'
import { HTTPException } from 'hono/http-exception'
import { Failure, Invalid } from './schemas.ts'

export const info = { title: 'Lending library', version: '1.0.0' }

export const json = <TSchema extends z.ZodType>(schema: TSchema, description: string) => ({
  description,
  content: { 'application/json': { schema } },
})

export const success = <TSchema extends z.ZodType>(result: TSchema) => z.object({ success: z.literal(true), result })

export const invalid = json(Invalid, 'The input is not valid')
export const missing = json(Failure, 'There is no such thing')

/** The outermost app, which gives failures the API's own bodies. */
export function createShell(): OpenAPIHono {
  const app = new OpenAPIHono({
    defaultHook(result, c) {
      if (result.success) return undefined
      const issues = result.error.issues.map(({ code, path, message }) => ({ code, path: path.map(String), message }))
      return c.json({ success: false, issues }, 422)
    },
  })
  app.notFound((c) => c.json({ message: 'Not Found' }, 404))
  app.onError((error, c) => {
    if (error instanceof HTTPException) return c.json({ message: error.message }, error.status)
    console.error(error)
    return c.json({ message: 'Internal Server Error' }, 500)
  })
  return app
}
