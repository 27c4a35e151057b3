import { execFile } from 'node:child_process'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import Stripe from 'stripe'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { send } from '../hosts/support/socket.ts'
import { freePort, ROOT, startServer, TOOL_ENV } from '../support/server.ts'

const SECRET = 'whsec_of_this_test'
const cwd = join(ROOT, 'examples/webhook')

let server = null
let folder = ''

const d1 = (...args) =>
  promisify(execFile)('wrangler', ['d1', ...args, '--local', '--persist-to', folder], { cwd, env: TOOL_ENV })

async function start() {
  const command = async (port) => [
    ...['wrangler', 'dev', '--persist-to', folder, '--var', `STRIPE_WEBHOOK_SECRET:${SECRET}`, '--ip', '127.0.0.1'],
    ...['--port', String(port), '--inspector-port', String(await freePort())],
  ]
  server = await startServer(command, { cwd })
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'fetchsuite-webhook-'))
  await d1('migrations', 'apply', 'DB')
  await start()
})
afterAll(async () => {
  await server?.stop()
  await rm(folder, { recursive: true, force: true })
})

async function balanceOf(customer) {
  const { stdout } = await d1('execute', 'DB', '--json', '--command', 'SELECT customer, amount FROM balances')
  return JSON.parse(stdout)[0].results.find((row) => row.customer === customer)?.amount
}

const paid = (id, customer, amount) => ({
  id,
  type: 'payment_intent.succeeded',
  data: { object: { customer, currency: 'eur', amount_received: amount } },
})

async function deliver(event, signing = {}) {
  const payload = JSON.stringify(event, null, 2)
  const signature = Stripe.webhooks.generateTestHeaderString({ payload, secret: SECRET, ...signing })
  const headers = { 'content-type': 'application/json; charset=utf-8', 'stripe-signature': signature }
  return (await send(server, '/stripe', { method: 'POST', body: payload, headers })).status
}

test('an event counts once, though it comes in a race, with another body, and after a restart', async () => {
  const event = paid('evt_1', 'cus_1', 500)
  const raced = await Promise.all(Array.from({ length: 8 }, () => deliver(event)))
  expect(new Set(raced.filter((status) => status !== 409))).toEqual(new Set([204]))
  expect(await deliver({ ...event, pending_webhooks: 2 })).toBe(204)

  await server.stop()
  await start()
  expect([await deliver(event), await deliver(paid('evt_2', 'cus_1', 30))]).toEqual([204, 204])
  expect(await balanceOf('cus_1')).toBe(530)
})

test('a forged or stale event counts for nothing, and does not use up the id of the real one', async () => {
  const forged = paid('evt_3', 'cus_2', 9000)
  expect(await deliver(forged, { secret: 'whsec_guessed' })).toBe(401)
  expect(await deliver(forged, { timestamp: Math.floor(Date.now() / 1000) - 3600 })).toBe(401)
  expect(await deliver(paid('evt_3', 'cus_2', 7))).toBe(204)
  expect(await balanceOf('cus_2')).toBe(7)
})

test('another kind of event is taken, but a payment without its amount is not', async () => {
  expect(await deliver({ id: 'evt_4', type: 'customer.created', data: { object: {} } })).toBe(204)
  expect(await deliver(paid('evt_5', 'cus_3', undefined))).toBe(400)
})
