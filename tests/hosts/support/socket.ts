import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { until } from './until.ts'

/** Opens a connection on which a test writes HTTP by hand. */
export async function openSocket({ port }) {
  const socket = connect(port, '127.0.0.1')
  await once(socket, 'connect')
  let received = ''
  socket.setEncoding('latin1').on('data', (text) => {
    received += text
  })
  // A reset shows as `closed`, or as an answer that never comes.
  socket.on('error', () => {})
  const write = (data) => new Promise((resolve, reject) => socket.write(data, (e) => (e ? reject(e) : resolve())))

  return {
    write,
    head(line, headers) {
      const fields = Object.entries({ host: `127.0.0.1:${port}`, ...headers }).map((pair) => pair.join(': '))
      return write([`${line} HTTP/1.1`, ...fields, '\r\n'].join('\r\n'))
    },
    received: () => received,
    /** Waits until what the server has sent matches, and returns all of it. */
    receives: (pattern) => until(() => pattern.test(received) && received, `${pattern} from the server`),
    closed: () => until(() => socket.closed, 'the server to close the connection'),
    leave: () => socket.destroy(),
    reset: () => socket.resetAndDestroy(),
  }
}

/** Sends a request with `node:http`, which neither decodes the answer nor hides any of its headers. */
export async function send({ url }, path, { body, ...options } = {}) {
  const outgoing = request(url + path, { agent: false, ...options })
  const answer = once(outgoing, 'response')
  // An error after the answer only ends the upload.
  outgoing.on('error', () => {}).end(body)
  const [response] = await answer
  const bytes = await buffer(response)
  return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() }
}

/** Sends one message over a new WebSocket, and gives the first that comes back. */
export function echoOf(url, message) {
  const socket = new WebSocket(url.replace('http', 'ws'))
  return new Promise((resolve, reject) => {
    socket.onopen = () => socket.send(message)
    socket.onmessage = ({ data }) => resolve(data)
    socket.onerror = () => reject(new Error(`No WebSocket opened at ${url}.`))
  }).finally(() => socket.close())
}
