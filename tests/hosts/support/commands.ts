import { writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { freePort, ROOT } from '../../support/server.ts'

export const FIXTURE = join(import.meta.dirname, '../fixture')

const OLDEST = join(import.meta.dirname, '../oldest/node_modules')
const DENO_RUN = ['run', '--allow-net', '--allow-env', '--allow-read', '--no-lock']

/** The binaries themselves, since Deno's npm launcher would die of the signals. Deno Deploy documents 2.5. */
export const DENOS = { deno: join(ROOT, 'node_modules/deno/deno'), 'deno-2.5': join(OLDEST, 'deno/deno') }

/** How each runtime runs a file. */
export const RUN = {
  node: ['node'],
  'node-22': [join(OLDEST, 'node/bin/node')],
  bun: ['bun'],
  deno: [DENOS.deno, ...DENO_RUN],
  'deno-2.5': [DENOS['deno-2.5'], ...DENO_RUN],
}

/** The adapter that a host needs, whatever its version. */
export const adapterOf = (name) => name.split('-')[0]

async function wrangler({ port, env, folder }) {
  const variables = Object.entries(env).flatMap((pair) => ['--var', pair.join(':')])
  const ports = ['--port', String(port), '--inspector-port', String(await freePort())]
  return ['wrangler', 'dev', '--ip', '127.0.0.1', ...ports, '--persist-to', folder, ...variables]
}

async function workerd({ port, env, folder, entry = join(FIXTURE, 'worker.ts') }) {
  const outfile = join(folder, 'worker.js')
  await build({ entryPoints: [entry], bundle: true, format: 'esm', outfile })
  const bindings = Object.keys(env).map((name) => `(name = "${name}", fromEnvironment = "${name}")`)
  await writeFile(
    join(folder, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      sockets = [(name = "http", address = "127.0.0.1:${port}", service = "main")],
      services = [
        (name = "internet", network = (allow = ["local"])),
        (name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "2026-12-01",
          bindings = [${bindings}])),
      ]);`,
  )
  const binary = createRequire(import.meta.resolve('wrangler'))('workerd').default
  return [binary, 'serve', join(folder, 'config.capnp')]
}

/** The command that serves the fixture on a host. It may keep files in `folder`. */
export function commandFor(name, options) {
  return RUN[name] ? [...RUN[name], 'server.ts'] : { wrangler, workerd }[name](options)
}
