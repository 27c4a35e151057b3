import { DatabaseSync } from 'node:sqlite'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { drizzle } from 'drizzle-orm/sqlite-proxy'
import { afterAll, beforeEach, expect, test, vi } from 'vitest'
import { runSample } from './sample.ts'

const sqlite = new DatabaseSync(':memory:')
sqlite.exec('CREATE TABLE tasks (id INTEGER PRIMARY KEY, title TEXT, state TEXT, due INTEGER, staffNote TEXT)')
vi.stubGlobal(
  'db',
  drizzle(async (sql, values) => ({ rows: Object.values(sqlite.prepare(sql).get(...values)) })),
)
const { app } = await runSample('docs/recipes.md', 'A Drizzle table as a schema')

beforeEach(() => sqlite.exec('DELETE FROM tasks'))
afterAll(() => sqlite.close())

const post = (task) =>
  app.request('/tasks', { method: 'POST', body: JSON.stringify(task), headers: { 'content-type': 'application/json' } })
const rows = () => sqlite.prepare('SELECT * FROM tasks').all()

test.each([
  [{ title: 'Sweep' }, { state: 'open', due: null }],
  [{ title: 'Sweep', state: 'done', due: '2030-01-02T03:04:05.000Z' }, {}],
])('%j is stored and sent back', async (task, defaults) => {
  const response = await post(task)
  expect([response.status, await response.json()]).toEqual([201, { data: { id: 1, ...task, ...defaults } }])
})

test('a client cannot write a column that was not picked', async () => {
  await post({ title: 'Sweep', id: 9, staffNote: 'mine' })
  expect(rows()).toMatchObject([{ id: 1, staffNote: null }])
})

test.each([
  ['title', undefined],
  ['title', 'x'.repeat(81)],
  ['state', 'lost'],
  ['due', 'soon'],
])('a %s that its column does not take is refused', async (column, value) => {
  const problem = await (await post({ title: 'Sweep', [column]: value })).json()
  expect(problem).toMatchObject({ status: 400, errors: [{ pointer: expect.stringContaining(column) }] })
  expect(rows()).toEqual([])
})

test('the document has the rules of the picked columns', async () => {
  const document = JSON.stringify(await openapi(app, { info: { title: 'Tasks', version: '1' } }))
  for (const rule of ['"maxLength":80', '"enum":["open","done"]', '"format":"date-time"'])
    expect(document).toContain(rule)
  expect(document).not.toContain('staffNote')
})
