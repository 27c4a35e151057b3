import { problemHook } from '@fetchsuite/adapters/hono'
import { vValidator } from '@hono/valibot-validator'
import { OpenAPIHono } from '@hono/zod-openapi'
import * as v from 'valibot'

// One hook fits both validators.
new OpenAPIHono({ defaultHook: problemHook }).post('/', vValidator('json', v.string(), problemHook), (c) =>
  c.body(null),
)
