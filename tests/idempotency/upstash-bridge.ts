import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'

const inBase64 = (reply) =>
  Array.isArray(reply) ? reply.map(inBase64) : typeof reply === 'string' ? Buffer.from(reply).toString('base64') : reply

/** Serves Upstash's REST protocol on loopback, and has `send` carry out each command. */
export async function startUpstashBridge(send) {
  const server = createServer(async (request, response) => {
    const encode = request.headers['upstash-encoding'] === 'base64' ? inBase64 : (reply) => reply
    const run = (command) =>
      send(command.map(String)).then(
        (reply) => ({ result: encode(reply) }),
        ({ message }) => ({ error: message }),
      )
    const body = await json(request)
    response.end(JSON.stringify(await (request.url === '/pipeline' ? Promise.all(body.map(run)) : run(body))))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections() }
}
