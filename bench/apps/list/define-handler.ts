import type { Context } from 'hono'
import { defineHandler } from 'hono/handler'
import * as v from 'valibot'
import app from '../define-handler.ts'
import { rowsByTeam } from '../members.ts'
import { type Env, findTeam, Members } from './hono.ts'

const response = v.object({ data: Members })
app.get(
  '/members',
  findTeam,
  defineHandler({ response })((c: Context<Env>) => ({ data: rowsByTeam.get(c.get('team')) ?? [] })),
)

export default app
