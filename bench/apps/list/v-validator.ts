import * as v from 'valibot'
import { rowsByTeam } from '../members.ts'
import app from '../v-validator.ts'
import { findTeam, Members } from './hono.ts'

// vValidator has no part in a response, so the handler runs the schema.
app.get('/members', findTeam, (c) => c.json({ data: v.parse(Members, rowsByTeam.get(c.get('team'))) }))

export default app
