import { idempotent, memoryStore } from '../src/idempotency.ts'
import { handler } from '../src/index.ts'
import { recorder } from './answers.ts'
import { bytes } from './requests.ts'

/** A request with this key, or with none for `null`. */
export function keyed(key, { path = '/', body = '1', type = 'application/json', headers, ...init } = {}) {
  return new Request(`http://localhost${path}`, {
    method: 'POST',
    headers: { 'content-type': type, ...(key === null ? {} : { 'idempotency-key': key }), ...headers },
    body: typeof body === 'string' ? bytes(body) : body,
    ...init,
  })
}

/** An idempotent handler, and all that can be seen of it. `handle` is also told the number of its run. */
export function setUp({ options, spec, handle = ({ reply }, run) => reply.created(run) } = {}) {
  const { lines, logger } = recorder()
  const [memory, claims] = [memoryStore(), []]
  const store = { ...memory, claim: (claim) => claims.push(claim) && memory.claim(claim) }
  const idempotency = idempotent({ store, scope: 'tests', ...options })
  let runs = 0
  const serve = handler({ logger, idempotency, ...spec }, (input) => handle(input, ++runs))

  async function send(request, ...rest) {
    const response = await serve(request, ...rest)
    const headers = Object.fromEntries(response.headers)
    const body = new Uint8Array(await response.arrayBuffer())
    const json = headers['content-type']?.includes('json') ? JSON.parse(new TextDecoder().decode(body)) : undefined
    return { status: response.status, headers, body: body.join(), json, isReplay: 'idempotent-replayed' in headers }
  }
  return { serve, send, lines, claims, runs: () => runs }
}
