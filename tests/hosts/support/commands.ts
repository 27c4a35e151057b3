import { writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { freePort, ROOT } from '../../support/server.ts'

export const FIXTURE = join(import.meta.dirname, '../fixture')

/** How each runtime runs a file. Deno's is the binary itself, since its npm launcher would die of the signals. */
export const RUN = {
  node: ['node'],
  bun: ['bun'],
  deno: [join(ROOT, 'node_modules/deno/deno'), 'run', '--allow-net', '--allow-env', '--allow-read', '--no-lock'],
}

async function wrangler({ port, env, folder }) {
  const variables = Object.entries(env).flatMap((pair) => ['--var', pair.join(':')])
  const ports = ['--port', String(port), '--inspector-port', String(await freePort())]
  return ['wrangler', 'dev', '--ip', '127.0.0.1', ...ports, '--persist-to', folder, ...variables]
}

async function workerd({ port, env, folder }) {
  const outfile = join(folder, 'worker.js')
  await build({ entryPoints: [join(FIXTURE, 'worker.ts')], bundle: true, format: 'esm', outfile })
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
export function commandFor(name, { port, env, folder }) {
  return RUN[name] ? [...RUN[name], 'server.ts'] : { wrangler, workerd }[name]({ port, env, folder })
}
