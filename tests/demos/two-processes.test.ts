import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startDemo } from '../support/demos.ts'
import { connect, newUser } from './connect.ts'

test.each([
  ['node', 'bun'],
  ['deno', 'deno'],
])('%s and %s on one file create 20 users for 200 racing requests with 20 keys', async (...demos) => {
  const dataDir = mkdtempSync(join(tmpdir(), 'fetchsuite-pair-'))
  const servers = []
  onTestFinished(async () => {
    await Promise.all(servers.map((server) => server.stop()))
    rmSync(dataDir, { recursive: true, maxRetries: 5 })
  })
  for (const demo of demos) servers.push(await startDemo(demo, { env: { DATA_DIR: dataDir } }))
  const apis = await Promise.all(servers.map((server) => connect(server)))

  const answers = await Promise.all(
    Array.from({ length: 200 }, (_, index) => {
      const name = `racer${Math.floor(index / 10)}`
      return apis[index % 2]('POST /users', { json: newUser(name), headers: { 'idempotency-key': name } })
    }),
  )
  const ran = answers.filter(
    ({ body, headers }) => body.type !== '/errors/idempotency-key-in-use' && !headers['idempotent-replayed'],
  )
  expect(ran.map(({ status }) => status)).toEqual(Array(20).fill(201))
})
