import { globSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { DEMOS, startDemo } from '../support/demos.ts'
import type { Server } from '../support/server.ts'
import { connect, newUser } from './connect.ts'

/** With the characters that a shell or a .env loader would act on. */
const TOKEN = `s3cret$HOME#$\{PATH}:\\$"'=`

/** Locally, each store is a table in a SQLite file. */
const STORAGE = {
  worker: ['worker/v3/d1/*/[0-9a-f]*.sqlite', 'users'],
  deno: ['users.kv', 'kv'],
  node: ['users.sqlite', 'users'],
  bun: ['users.sqlite', 'users'],
}

function isRunning(group) {
  try {
    return process.kill(-group, 0)
  } catch {
    return false
  }
}

describe.each(DEMOS)('the running %s demo', (demo) => {
  const scratch = mkdtempSync(join(tmpdir(), 'fetchsuite-running-'))
  const dataDir = join(scratch, 'not there yet')
  let server: Server
  let api: Awaited<ReturnType<typeof connect>>
  async function start() {
    server = await startDemo(demo, { env: { DATA_DIR: dataDir, API_TOKEN: TOKEN } })
    api = await connect(server, { authorization: `bearer ${TOKEN}` })
  }
  beforeAll(start)
  afterAll(async () => {
    await server?.stop()
    rmSync(scratch, { recursive: true, maxRetries: 5 })
  })
  const logLine = (text) =>
    server
      .output()
      .split('\n')
      .find((line) => line.includes(text))

  test('asks for the token under /users, and only there', async () => {
    const anonymous = await connect(server)
    const reads = ['', '/', '/1', '/feed', '/export', '/export.csv', '/1/nothing'].map((path) => `GET /users${path}`)
    for (const line of [
      ...reads,
      'POST /users',
      'POST /users/batch',
      'PUT /users/1',
      'DELETE /users/1',
      'GET /%75sers',
    ]) {
      expect(await anonymous(line), line).toMatchObject({
        status: 401,
        headers: { 'www-authenticate': 'Bearer realm="api"' },
      })
    }
    for (const authorization of [
      'Bearer',
      `Basic ${TOKEN}`,
      TOKEN,
      `Bearer ${TOKEN}x`,
      `Bearer ${TOKEN.slice(0, -1)}`,
    ]) {
      expect((await anonymous('GET /users', { headers: { authorization } })).status).toBe(401)
    }
    expect((await api('GET /users')).status).toBe(200)
    expect((await anonymous('POST /echo', { json: { message: 'open' } })).status).toBe(200)
    expect(server.output()).not.toContain('s3cret')
  })

  test('logs a request as a line of JSON', async () => {
    await api('GET /users/404?secret=1')
    await expect.poll(() => logLine('"/users/404"'), { timeout: 30_000 }).toBeDefined()
    expect(JSON.parse(logLine('"/users/404"'))).toMatchObject({
      level: 'warn',
      op: 'getUser',
      method: 'GET',
      status: 404,
      problemType: '/errors/user-not-found',
      requestId: expect.any(String),
    })
  })

  test('answers for a broken store with a 500 that only the log explains', async () => {
    const [pattern, table] = STORAGE[demo]
    using database = new DatabaseSync(join(dataDir, globSync(pattern, { cwd: dataDir })[0]), { timeout: 10_000 })
    database.exec(`ALTER TABLE ${table} RENAME TO moved`)
    try {
      for (const [line, json] of [['GET /users/1'], ['GET /users/export'], ['POST /users', newUser('Eve')]]) {
        const { body } = await api(line, { json })
        const [, instance] = line.split(' ')
        const requestId = expect.any(String)
        expect(body).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500, instance, requestId })
        await expect.poll(() => logLine(body.requestId), { timeout: 30_000 }).toMatch(/"level":"error".*no such table/)
      }
    } finally {
      database.exec(`ALTER TABLE moved RENAME TO ${table}`)
    }
    expect((await api('GET /users')).status).toBe(200)
  })

  test('tells which users of a batch were made when one write fails', async () => {
    const [pattern, table] = STORAGE[demo]
    using database = new DatabaseSync(join(dataDir, globSync(pattern, { cwd: dataDir })[0]), { timeout: 10_000 })
    // A write to KV is several statements, and ABORT would undo only one.
    const [isDoomed, undo] =
      table === 'kv' ? ["instr(NEW.k, CAST('doomed@' AS BLOB))", 'ROLLBACK'] : ["NEW.name = 'Doomed'", 'ABORT']
    database.exec(
      `CREATE TRIGGER fault BEFORE INSERT ON ${table} WHEN ${isDoomed} BEGIN SELECT RAISE(${undo}, 'disk is full'); END`,
    )
    const batch = (...names) => api('POST /users/batch', { json: { users: names.map((name) => newUser(name)) } })
    const { status, body, text } = await batch('Cy', 'Doomed', 'CY', 'Di').finally(() =>
      database.exec('DROP TRIGGER fault'),
    )

    const [cy, di] = (await api('GET /users')).body.data
    expect([status, body.type, body.detail]).toEqual([500, '/errors/batch-failed', 'Created 2 of 4.'])
    expect(body.results).toEqual([
      { status: 201, data: cy },
      { status: 500, problem: { type: 'about:blank', title: 'Internal Server Error' } },
      { status: 409, problem: { type: '/errors/email-taken', title: 'Email already in use' } },
      { status: 201, data: di },
    ])
    expect(text).not.toContain('disk')
    await expect
      .poll(() => logLine(body.requestId), { timeout: 30_000 })
      .toMatch(/"level":"error".*"cause":.*(?:disk is full|cannot commit)/)
    expect((await batch('Doomed')).status).toBe(201)
  })

  test('keeps users, versions and spent ids when it is killed', { timeout: 180_000 }, async () => {
    const [ada, bob] = (await api('POST /users/batch', { json: { users: [newUser('Ada'), newUser('Bob')] } })).body.data
    const changed = await api(`PATCH /users/${ada.id}`, { json: { role: 'admin' } })
    await api(`DELETE /users/${bob.id}`)
    await server.stop('SIGKILL')
    await start()
    expect(await api(`GET /users/${ada.id}`)).toMatchObject({ body: changed.body, headers: { etag: '"2"' } })
    expect((await api('POST /users', { json: newUser('Ada') })).status).toBe(409)
    expect((await api('POST /users', { json: newUser('Bob') })).body.data.id).toBe(bob.id + 1)
  })

  test('ends with all its children when only its first process gets SIGTERM', async () => {
    process.kill(server.pid, 'SIGTERM')
    await expect.poll(() => isRunning(server.pid), { timeout: 30_000 }).toBe(false)
    expect(await server.stop()).toBe(0)
  })
})
