import { tmpdir } from 'node:os'
import { type Command, run } from './run.ts'

export const RUNTIMES = ['workers', 'deno', 'node', 'bun'] as const
export type Runtime = (typeof RUNTIMES)[number]

/** What installs an app and runs its scripts. */
export interface Tools {
  install: Command
  /** The commands as the user types them later, in a shell that may have nothing but npm. */
  typed: { install: string; run: string }
}

const NPM: Tools = { install: ['npm', 'install'], typed: { install: 'npm install', run: 'npm run' } }
const BUN: Tools = { install: ['bun', 'install'], typed: { install: 'bun install', run: 'bun run' } }
const PNPM: Tools = {
  install: ['pnpm', 'install'],
  typed: { install: 'npx pnpm@12 install', run: 'npm run' },
}
const DENO: Tools = { install: ['deno', 'install'], typed: { install: 'deno install', run: 'deno task' } }

/** Deno installs its own apps. Any other is installed by the package manager that started this program. */
export async function chooseTools(runtime: Runtime): Promise<Tools> {
  if (runtime === 'deno') {
    return run(tmpdir(), ['deno', '--version']).then(
      () => DENO,
      () => ({ ...DENO, install: ['npx', '--yes', 'deno@2', 'install'] }),
    )
  }
  const [manager] = (process.env.npm_config_user_agent ?? '').split('/')
  if (manager === 'pnpm') return PNPM
  return manager === 'bun' ? BUN : NPM
}
