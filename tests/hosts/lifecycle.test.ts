import { spawnSync } from 'node:child_process'
import { describe, expect, onTestFinished, test } from 'vitest'
import { TOOL_ENV } from '../support/server.ts'
import { adapterOf, FIXTURE, RUN } from './support/commands.ts'
import { SERVERS, startHost } from './support/host.ts'
import { openSocket, send } from './support/socket.ts'
import { until } from './support/until.ts'

/** Longer than a test may take, so that a shutdown that only ends by its deadline fails. */
const PATIENT = { shutdownTimeoutMs: 600_000 }

function isRunning({ pid }) {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}
const ended = (host) => until(() => !isRunning(host), 'the process to end').then(() => host.stop())
const refuses = (host) =>
  until(
    () =>
      openSocket(host).then(
        (socket) => void socket.leave(),
        (error) => error.code === 'ECONNREFUSED',
      ),
    'the port to close',
  )
const eventsOf = (host) => host.lines().flatMap((line) => line.event ?? line.id ?? [])

describe.each(SERVERS)('serve on %s', (name) => {
  async function start(options) {
    const host = await startHost(name, options)
    onTestFinished(() => host.stop())
    return host
  }

  function failToStart(options) {
    const [file, ...args] = RUN[name]
    const env = { ...TOOL_ENV, ADAPTER: adapterOf(name), PORT: '0', OPTIONS: JSON.stringify(options) }
    const { status, stderr } = spawnSync(file, [...args, 'server.ts'], { cwd: FIXTURE, env, timeout: 30_000 })
    expect(status).toBe(1)
    return String(stderr)
  }

  test.each(['SIGTERM', 'SIGINT', 'close()'])('%s lets running work finish, and the process ends', async (how) => {
    const host = await start(PATIENT)
    const [idle, running, streaming] = await Promise.all([1, 2, 3].map(() => openSocket(host)))
    await idle.head('GET /background/work')
    await idle.receives(/accepted/)
    await running.head('POST /gated/request', { 'transfer-encoding': 'chunked' })
    await running.write('1\r\na\r\n0\r\n\r\n')
    await host.upstream.reached('request')
    await streaming.head('GET /lines/stream')
    await streaming.receives(/first/)

    if (how === 'close()') await send(host, '/close')
    else process.kill(host.pid, how)
    await refuses(host)
    await idle.closed()
    // A package manager repeats the signal that the terminal sent.
    if (how !== 'close()') process.kill(host.pid, how)

    await host.upstream.open('request')
    expect(await running.receives(/opened/)).toMatch(/^HTTP\/1.1 200.*\r\nconnection: close\r\n/is)
    await host.upstream.open('stream')
    await streaming.receives(/"opened"\n\r\n0\r\n\r\n$/)
    await Promise.all([running.closed(), streaming.closed()])
    expect(eventsOf(host)).toEqual(['listening'])

    await host.upstream.open('work')
    expect(await ended(host)).toBe(0)
    expect(eventsOf(host)).toEqual(['listening', 'work', 'onClose', ...(how === 'close()' ? ['closed'] : [])])
  })

  test('a connection that has sent nothing does not hold up the end', async () => {
    // Deno 2.5 keeps it open, so there only the deadline helps.
    const host = await start(name === 'deno-2.5' ? { shutdownTimeoutMs: 200 } : PATIENT)
    await openSocket(host)
    await send(host, '/ok')
    process.kill(host.pid, 'SIGTERM')
    expect(await ended(host)).toBe(0)
  })

  test('an upload that is under way is read and answered', async () => {
    const host = await start(PATIENT)
    const socket = await openSocket(host)
    await socket.head('POST /upload/slow', { 'content-type': 'application/json', 'content-length': 11 })
    await socket.write('{"text"')
    await host.line({ id: 'slow' })
    process.kill(host.pid, 'SIGTERM')
    // Deno cannot close its port under an upload, and answers 503 instead.
    const isTurnedAway = () =>
      send(host, '/ok').then(
        ({ status }) => status === 503,
        () => true,
      )
    await until(isTurnedAway, 'new requests to be turned away')
    await socket.write(':""}')
    expect(await socket.receives(/"data"/)).toMatch(/^HTTP\/1.1 200/)
    expect(await ended(host)).toBe(0)
  })

  test("errorFormat covers the adapter's own failures", async () => {
    const host = await start({ ...PATIENT, hasErrorFormat: true })
    expect((await send(host, '/bare/throws')).text).toBe('{"code":500}')
    if (adapterOf(name) === 'node')
      expect((await send(host, '/ok', { headers: { host: 'a b' } })).text).toBe('{"code":400}')
    if (adapterOf(name) !== 'deno') return

    const socket = await openSocket(host)
    await socket.head('POST /upload/slow', { 'content-type': 'application/json', 'content-length': 11 })
    await host.line({ id: 'slow' })
    process.kill(host.pid, 'SIGTERM')
    const turnedAway = () => send(host, '/ok').then((answer) => answer.status === 503 && answer)
    expect(await until(turnedAway, 'a 503')).toMatchObject({ text: '{"code":503}', headers: { 'retry-after': '1' } })
  })

  test('an upload that stalls is cut off at the deadline', async () => {
    const host = await start({ shutdownTimeoutMs: 200 })
    const socket = await openSocket(host)
    await socket.head('POST /upload/stalled', { 'content-type': 'application/json', 'content-length': 11 })
    await host.line({ id: 'stalled' })
    await send(host, '/close')
    await socket.closed()
    expect(await ended(host)).toBe(0)
  })

  test('a handler whose client has left still finishes before onClose', async () => {
    const host = await start(PATIENT)
    const socket = await openSocket(host)
    await socket.head('GET /gated/orphan')
    await host.upstream.reached('orphan')
    socket.leave()
    process.kill(host.pid, 'SIGTERM')
    await refuses(host)
    expect(eventsOf(host)).toEqual(['listening'])
    await host.upstream.open('orphan')
    expect(await ended(host)).toBe(0)
  })

  test.each(['SIGTERM', 'close()'])('at the deadline, %s cuts off what still runs', async (how) => {
    const host = await start({ shutdownTimeoutMs: 200, keepsTimer: true })
    const [running, streaming] = await Promise.all([openSocket(host), openSocket(host)])
    await send(host, '/background/work')
    await running.head('GET /gated/request')
    await host.upstream.reached('request')
    await streaming.head('GET /bare/endless')
    await streaming.receives(/\0/)

    if (how === 'close()') await send(host, '/close')
    else process.kill(host.pid, how)
    expect(await host.line({ shutdownTimeoutMs: 200 })).toMatchObject({ level: 'warn' })
    await host.line({ event: 'onClose' })
    // Deno has no way to drop them but the end of the process.
    if (adapterOf(name) !== 'deno' || how === 'SIGTERM') await Promise.all([running.closed(), streaming.closed()])
    // Only a signal ends a process that has other things to do.
    if (how === 'SIGTERM') expect(await ended(host)).toBe(0)
    else await host.line({ event: 'closed' })
    expect(host.output()).not.toMatch(/error/i)
  })

  test('a failing onClose is logged, and the exit code is 1', async () => {
    const host = await start({ failsToClose: true })
    process.kill(host.pid, 'SIGTERM')
    expect(await host.line({ level: 'error' })).toMatchObject({ err: { message: 'cannot close' } })
    expect(await ended(host)).toBe(1)
  })

  test('handleSignals: false leaves signals to the app', async () => {
    const host = await start({ handleSignals: false })
    process.kill(host.pid, 'SIGTERM')
    expect(await ended(host)).toBe(null)
    expect(eventsOf(host)).toEqual(['listening'])
  })

  test('the url is where the server can be reached', async () => {
    const host = await start()
    expect(await host.line({ event: 'listening' })).toMatchObject({ url: host.url })
  })

  test('a port in use gives a clear error', async () => {
    const { port } = await start()
    expect(failToStart({ port })).toContain(`Port ${port} on 127.0.0.1 is already in use.`)
  })

  test.each([{ port: '8787' }, { port: 65_536 }, { hostname: '' }, { shutdownTimeoutMs: -1 }, { trustProxy: 'yes' }])(
    '%j is refused by name',
    (options) => expect(failToStart(options)).toMatch(new RegExp(`Error: Set ${Object.keys(options)} `)),
  )
})
