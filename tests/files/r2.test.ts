import { randomBytes } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { openSocket, send } from '../hosts/support/socket.ts'
import { freePort, startServer } from '../support/server.ts'

const PDF = Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(8e6)])

let server = null
let folder = ''
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'fetchsuite-r2-'))
  server = await startServer(async (port) => [
    ...['wrangler', 'dev', '--config', 'examples/r2/wrangler.jsonc', '--persist-to', folder, '--ip', '127.0.0.1'],
    ...['--port', String(port), '--inspector-port', String(await freePort())],
  ])
})
afterAll(async () => {
  await server?.stop()
  await rm(folder, { recursive: true, force: true })
})

const pathOf = (name) => `/files/${encodeURIComponent(name)}`
const put = (name, body, headers = {}) => send(server, pathOf(name), { method: 'PUT', body, headers })
const get = (name, options) => send(server, pathOf(name), options)

test('a file goes into R2 and comes back, with its name, type, length and ETag', async () => {
  expect(JSON.parse((await put('Übersicht.pdf', PDF)).text)).toEqual({
    data: { size: PDF.length, type: 'application/pdf' },
  })

  const { bytes, headers } = await get('Übersicht.pdf')
  expect(bytes.equals(PDF)).toBe(true)
  const expected = {
    'content-disposition': expect.stringContaining("filename*=UTF-8''%C3%9Cbersicht.pdf"),
    'content-length': String(PDF.length),
    'content-type': 'application/pdf',
    etag: headers.etag,
  }
  expect(headers).toMatchObject(expected)
  expect(await get('Übersicht.pdf', { method: 'HEAD' })).toMatchObject({ text: '', headers: expected })
  expect((await get('Übersicht.pdf', { headers: { 'if-none-match': headers.etag } })).status).toBe(304)
})

test('a download resumes from R2, but starts again once the file is another', async () => {
  await put('resumed', PDF)
  const start = await get('resumed', { headers: { range: 'bytes=0-2999999' } })
  const resuming = { headers: { range: 'bytes=3000000-', 'if-range': start.headers.etag } }
  const rest = await get('resumed', resuming)
  expect([start.status, rest.status, rest.headers['content-length']]).toEqual([206, 206, `${PDF.length - 3e6}`])
  expect(Buffer.concat([start.bytes, rest.bytes]).equals(PDF)).toBe(true)

  await put('resumed', '%PDF-1.7\nshorter')
  expect(await get('resumed', resuming)).toMatchObject({ status: 200, text: '%PDF-1.7\nshorter' })
  expect((await get('resumed', { headers: { range: 'bytes=3000000-' } })).status).toBe(416)
})

test.each([
  ['HTML labelled as a PNG', '<script>alert(1)</script>', { 'content-type': 'image/png' }, 415],
  ['a file of unknown length', '%PDF-1.7\n', { 'transfer-encoding': 'chunked' }, 411],
])('%s is refused, and not stored', async (name, body, headers, status) => {
  expect((await put(name, body, headers)).status).toBe(status)
  expect((await get(name)).status).toBe(404)
})

test('an upload that breaks off leaves the earlier file as it was', async () => {
  await put('cut', '%PDF-1.7\nearlier')
  const socket = await openSocket(server)
  await socket.head(`PUT ${pathOf('cut')}`, { 'content-length': PDF.length })
  await socket.write(PDF.subarray(0, -1))
  socket.leave()
  // By the time that a whole one is stored, the cut one would have been.
  await put('whole', PDF)
  expect((await get('cut')).text).toBe('%PDF-1.7\nearlier')
})
