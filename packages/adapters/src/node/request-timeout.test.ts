import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { endSlowRequests, setTimedByRoute } from './request-timeout.ts'

test('a body that does not arrive is ended, but not while a route times it, and not a slow answer', async () => {
  const seen = {}
  const server = createServer({ requestTimeout: 0 }, (incoming, outgoing) => {
    seen[incoming.url] = outgoing
    if (incoming.url === '/timed') setTimedByRoute(incoming, true)
  })
  endSlowRequests(server, 50)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())

  async function post(path, length) {
    const socket = connect(server.address().port, '127.0.0.1')
    socket.write(`POST ${path} HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Length: ${length}\r\n\r\nx`)
    await once(server, 'request')
    return socket
  }
  const timed = await post('/timed', 2)
  const whole = await post('/whole', 1)
  const untimed = await post('/untimed', 2)

  expect(await text(untimed)).toMatch(/^HTTP\/1.1 408/)
  seen['/whole'].end()
  expect(await text(whole)).toMatch(/^HTTP\/1.1 200/)
  expect(seen['/timed'].socket.destroyed).toBe(false)
  setTimedByRoute(seen['/timed'].req, false)
  expect(await text(timed)).toMatch(/^HTTP\/1.1 408/)
})
