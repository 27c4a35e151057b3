import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { pathToFileURL } from 'node:url'
import { UserService } from '@fetchsuite/users-api'
import { describeStore } from '@fetchsuite/users-api/store-suite'
import { afterAll, expect, test, vi } from 'vitest'
import { migrate } from './migrate.ts'
import { openDatabase, sqliteStore } from './sqlite-store.ts'

const scratch = mkdtempSync(join(tmpdir(), 'fetchsuite-sqlite-'))
const newPath = () => join(scratch, crypto.randomUUID())
afterAll(() => rmSync(scratch, { recursive: true }))

describeStore(`node:sqlite on ${process.versions.bun ? 'Bun' : 'Node'}`, () => {
  const path = newPath()
  return [sqliteStore(openDatabase(path)), sqliteStore(openDatabase(path))]
})

// Users have such files. Add a dump for a later format, and never change this one.
const FIRST_FORMAT = `
  CREATE TABLE d1_migrations (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT UNIQUE,
    applied_at TIMESTAMP DEFAULT CURRENT_TIMESTAMP NOT NULL);
  INSERT INTO d1_migrations (name) VALUES ('0001_create_users.sql');
  CREATE TABLE users (id INTEGER PRIMARY KEY AUTOINCREMENT, version INTEGER NOT NULL DEFAULT 1, name TEXT NOT NULL,
    name_key TEXT NOT NULL, email TEXT NOT NULL COLLATE NOCASE UNIQUE, role TEXT NOT NULL,
    password_hash TEXT NOT NULL) STRICT;
  CREATE INDEX users_by_name ON users (name_key, id);
  INSERT INTO users VALUES (7, 3, 'Émile', 'emile', 'E@example.com', 'admin', 'hash')`

test('a database of the first format opens', async () => {
  const path = newPath()
  new DatabaseSync(path).exec(FIRST_FORMAT)
  const store = sqliteStore(openDatabase(path))
  const user = { name: 'Émile', email: 'E@example.com', role: 'admin', passwordHash: 'hash' }
  expect(await store.get(7)).toEqual({ ...user, id: 7, version: 3 })
  expect(await store.add({ ...user, email: 'e@example.com' })).toBe('email-taken')
  expect(await store.add({ ...user, email: 'f@example.com' })).toMatchObject({ id: 8 })
})

test('a database of a later release is refused', () => {
  const path = newPath()
  openDatabase(path).exec("INSERT INTO d1_migrations (name) VALUES ('9999_future.sql')")
  expect(() => openDatabase(path)).toThrow('A later release applied 9999_future.sql')
})

test('migrations run once and in order, and a failure undoes the whole run', () => {
  const folder = newPath()
  mkdirSync(folder)
  const database = new DatabaseSync(':memory:')
  const run = (files) => {
    for (const [name, sql] of Object.entries(files)) writeFileSync(join(folder, name), sql)
    migrate(database, pathToFileURL(`${folder}/`))
  }
  run({ '2.sql': 'INSERT INTO steps VALUES (2)', '1.sql': 'CREATE TABLE steps (step)' })
  expect(() => run({ '3.sql': 'INSERT INTO steps VALUES (3)', '4.sql': 'not SQL' })).toThrow('syntax error')
  expect(database.prepare('SELECT step FROM steps').all()).toEqual([{ step: 2 }])
  run({ '4.sql': 'INSERT INTO steps VALUES (4)' })
  expect(database.prepare('SELECT step FROM steps').all()).toEqual([{ step: 2 }, { step: 3 }, { step: 4 }])
})

test.each([500, 1001])('an export of %i users reads a page only when it needs it', async (total) => {
  const store = sqliteStore(openDatabase(':memory:'))
  for (let n = 0; n < total; n++)
    await store.add({ name: 'A', email: `${n}@a.example`, role: 'user', passwordHash: '' })
  const scan = vi.spyOn(store, 'scan')
  let seen = 0
  for await (const { id } of new UserService(store).all()) {
    expect([id, scan.mock.calls.length]).toEqual([++seen, Math.ceil(seen / 500)])
  }
  expect(seen).toBe(total)
})
