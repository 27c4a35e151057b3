import { defineHandler } from 'hono/handler'
import * as v from 'valibot'
import app from '../define-handler.ts'
import { rowsByTeam } from '../members.ts'
import { findTeam, Members } from './hono.ts'

const response = v.object({ data: Members })
app.get(
  '/members',
  defineHandler({ response })(findTeam, (c) => ({ data: rowsByTeam.get(c.get('team')) ?? [] })),
)

export default app
