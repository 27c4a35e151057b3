import { cursorMeta, cursorOf, pageMeta, pageOf, text } from '@fetchsuite/core'
import { ndjson } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import * as v from 'valibot'
import type { Env } from '../route.ts'
import { usersRoute } from '../token.ts'
import { toCsv } from '../users/csv.ts'
import { Cursor, toCursor } from '../users/cursor.ts'
import { Ordinal, User } from '../users/schemas.ts'

const Size = v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100)), 20)

const listUsers = usersRoute(
  {
    op: 'listUsers',
    summary: 'List users by page number',
    tool: true,
    query: v.object({
      page: v.optional(Ordinal, 1),
      size: Size,
      order: v.optional(v.picklist(['asc', 'desc']), 'asc'),
      orderBy: v.optional(v.picklist(['id', 'name']), 'id'),
    }),
    responses: { 200: pageOf(User) },
  },
  async ({ query, reply }, c) => {
    const { users, total } = await c.env.users.page(query)
    return reply.page(users, pageMeta({ page: query.page, pageSize: query.size, totalItems: total }))
  },
)

const feedUsers = usersRoute(
  {
    op: 'feedUsers',
    summary: 'List users by cursor',
    tool: true,
    query: v.object({ cursor: v.optional(Cursor), size: Size }),
    responses: { 200: cursorOf(User) },
  },
  async ({ query, reply }, c) => {
    const { users, next, prev } = await c.env.users.feed(query.size, query.cursor)
    return reply.page(users, cursorMeta({ nextCursor: next && toCursor(next), prevCursor: prev && toCursor(prev) }))
  },
)

const exportUsers = usersRoute(
  {
    op: 'exportUsers',
    summary: 'Stream every user, one a line',
    responses: { 200: ndjson(User) },
  },
  ({ reply }, c) => reply.stream(c.env.users.all()),
)

const exportUsersAsCsv = usersRoute(
  {
    op: 'exportUsersAsCsv',
    summary: 'Export every user as CSV',
    description: 'A name or email that a spreadsheet would run as a formula gets an apostrophe before it.',
    responses: { 200: text('text/csv') },
  },
  async ({ reply }, c) => {
    const csv = await toCsv(c.env.users.all())
    return reply.header('Content-Disposition', 'attachment; filename="users.csv"').text(csv)
  },
)

export const userLists = new Hono<Env>()
  .get('/', listUsers)
  .get('/feed', feedUsers)
  .get('/export', exportUsers)
  .get('/export.csv', exportUsersAsCsv)
