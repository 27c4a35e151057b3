import { once } from 'node:events'
import { createServer } from 'node:http'
import { brotliCompressSync, deflateSync, gzipSync, zstdCompressSync } from 'node:zlib'
import { until } from './until.ts'

export const FILE = 'A file that shrinks when it is compressed. '.repeat(2000)

const CODINGS = {
  gzip: gzipSync,
  deflate: deflateSync,
  br: brotliCompressSync,
  zstd: zstdCompressSync,
}

/** The codings of a Content-Encoding, in the order in which they were applied. */
export const codingsIn = (header) => header.toLowerCase().replace('x-', '').split(/, ?/)

/** Starts the server that the fixture calls with `fetch()`. Its gates hold a handler until the test lets it go on. */
export async function startUpstream() {
  const waiting = new Map()
  const server = createServer((request, response) => {
    const [, kind, name] = request.url.split('/')
    if (kind === 'mirror') return request.pipe(response)
    if (kind === 'file') {
      const body = codingsIn(name).reduce((bytes, coding) => CODINGS[coding]?.(bytes) ?? bytes, Buffer.from(FILE))
      const range = request.headers.range && { 'content-range': `bytes 0-${body.length - 1}/${body.length}` }
      response.writeHead(range ? 206 : 203, {
        ...range,
        'content-type': 'text/x-file',
        'content-length': body.length,
        'set-cookie': ['up=1', 'stream=2'],
        'keep-alive': 'timeout=1234',
        'x-upstream': 'yes',
        ...(name !== 'identity' && { 'content-encoding': name }),
      })
      return response.end(body)
    }
    waiting.set(name, response)
    if (kind === 'endless') {
      const timer = setInterval(() => response.write(Buffer.alloc(1024)), 10)
      response.on('close', () => clearInterval(timer))
    }
  })
  server.keepAliveTimeout = 0
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const reached = (id) => until(() => waiting.get(id), `a call of the upstream server for ${id}`)
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    reached,
    open: async (id) => void (await reached(id)).end('opened'),
    stop: () => server.close().closeAllConnections(),
  }
}
