import { install, problemHook } from '@fetchsuite/adapters/hono'
import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { describe, expect, test } from 'vitest'

describe('problemHook as the defaultHook of an OpenAPIHono', () => {
  const query = z.strictObject({ role: z.enum(['reader']), page: z.coerce.number().min(1).optional() })

  async function ask(search: string, options = {}) {
    const app = new OpenAPIHono({ defaultHook: problemHook })
    install(app, options)
    let reported: unknown
    app.use(async (c, next) => {
      await next()
      reported = c.error
    })
    app.openapi(createRoute({ method: 'get', path: '/', request: { query }, responses: {} }), (c) => c.json('fine'))
    const response = await app.request(`/?${search}`)
    return { status: response.status, json: await response.json(), reported }
  }

  test('lets a valid request through', async () => {
    expect((await ask('role=reader')).json).toBe('fine')
  })

  test('gives our problem, which echoes no value and is no error to middleware', async () => {
    const { status, json, reported } = await ask('role=SECRET&page=0')
    expect([status, reported]).toEqual([400, undefined])
    expect(json.errors).toMatchObject([
      { in: 'query', pointer: '#/role', code: 'invalid_value' },
      { in: 'query', pointer: '#/page', code: 'too_small' },
    ])
    expect(JSON.stringify(json)).not.toContain('SECRET')
  })

  test('follows the options of install', async () => {
    const { status, json } = await ask('role=a&page=0', { validationStatus: 422, limits: { maxErrors: 1 } })
    expect([status, json.errors.length, json.truncated]).toEqual([422, 1, true])
  })
})
