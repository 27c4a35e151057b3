import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { freePort, startServer } from '../support/server.ts'

const TEXT = 'a receipt, '.repeat(50)
const folder = mkdtempSync(join(tmpdir(), 'fetchsuite-keys-'))
let server: unknown

beforeAll(async () => {
  const worker = join(import.meta.dirname, 'compressing-worker.ts')
  const flags = `--compatibility-date 2026-12-01 --ip 127.0.0.1 --inspector-port ${await freePort()}`.split(' ')
  server = await startServer((port) => ['wrangler', 'dev', worker, ...flags, '--port', `${port}`], { cwd: folder })
})

afterAll(async () => {
  await server?.stop()
  rmSync(folder, { recursive: true })
})

test.each([
  ['gzip', 'manual', gzipSync(TEXT)],
  ['br', 'manual', brotliCompressSync(TEXT)],
  ['deflate', 'manual', deflateSync(TEXT)],
  ['gzip', 'automatic', TEXT],
  ['br', 'automatic', TEXT],
])('on workerd, an answer in %s with %s encoding is replayed as it was', async (coding, encodeBody, body) => {
  for (const isReplay of [false, true]) {
    const headers = { 'idempotency-key': coding + encodeBody, 'accept-encoding': coding }
    const response = await fetch(`${server.url}/?coding=${coding}&encodeBody=${encodeBody}`, {
      method: 'POST',
      headers,
      body,
    })
    expect([await response.text(), response.headers.has('idempotent-replayed')]).toEqual([TEXT, isReplay])
  }
})
