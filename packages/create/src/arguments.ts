import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { RUNTIMES, type Runtime } from './tools.ts'

// pnpm runs the clone's script at its root, wherever the command was typed.
const isScript = process.env.npm_lifecycle_event === 'new'
const typedIn = (isScript && process.env.INIT_CWD) || process.cwd()

export const USAGE = `Usage: ${isScript ? 'npx pnpm@12 new' : 'npx create-fetchsuite'} DIR [--runtime ${RUNTIMES.join('|')}]

Makes an app in DIR, a new or empty folder, and installs it. The default runtime is workers.`

const misuse = (message: string): Error => new Error(`${message}\n\n${USAGE}`)

function parse(args: string[]) {
  try {
    return parseArgs({
      // npm needs a `--` before the options and takes it out. pnpm passes it on.
      args: args.filter((arg) => arg !== '--'),
      allowPositionals: true,
      options: { runtime: { type: 'string', default: 'workers' }, help: { type: 'boolean', short: 'h' } },
    })
  } catch {
    throw misuse('The only option is --runtime, followed by the name of one.')
  }
}

/** Gives the folder as an absolute path, or none when only help is asked for. */
export function readArguments(args: string[]): { folder?: string; runtime: Runtime } {
  const { values, positionals } = parse(args)
  const runtime = RUNTIMES.find((name) => name === values.runtime)
  if (!runtime) throw misuse(`Unknown runtime "${values.runtime}". Choose one of ${RUNTIMES.join(', ')}.`)
  if (values.help) return { runtime }

  const [folder, ...others] = positionals
  if (!folder) throw misuse('Name the folder for the app.')
  if (others.length > 0) throw misuse('Name one folder. Put a path that has spaces in quotes.')
  return { folder: resolve(typedIn, folder), runtime }
}
